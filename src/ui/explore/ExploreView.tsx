import { useCallback, useEffect, useRef, useState } from 'react';
import { isSerial, METHOD_NAMES, PAPER_METHODS, type MethodId } from '../../decoding/methods.ts';
import { methodsFor } from '../../models/catalogue.ts';
import type { Ready } from '../shell/Workspace.tsx';
import { highlight } from '../state/highlight.ts';
import { lanes } from '../state/lanes.ts';
import { notify } from '../state/notices.ts';
import { update, useFields } from '../state/store.ts';
import { useHeld, useJob } from '../state/use-job.ts';
import { usePosed } from '../state/use-posed.ts';
import { useQuery } from '../state/use-query.ts';
import { useRun } from '../state/use-run.ts';
import { useShows } from '../state/use-shows.ts';
import { MOST_ROWS } from '../trellis/layout.ts';
import { Panel } from '../widgets/Panel.tsx';
import { Waiting } from '../widgets/Waiting.tsx';
import { MethodRow } from './MethodRow.tsx';
import { Stage } from './Stage.tsx';

const FIRST_METHODS: MethodId[] = [...PAPER_METHODS, 'branch-bound'];

export function ExploreView({ city, trained }: Ready) {
  const { model } = trained;
  const { method, inside, pruned, predict, embed } = useFields(
    'method',
    'inside',
    'pruned',
    'predict',
    'embed',
  );
  const [all, setAll] = useState(false);
  const stage = useRef<{ restart: () => void }>(null);
  const resolved = useQuery(city, trained);
  const posed = usePosed(city, model, resolved);
  const { problem } = posed;

  const offered = methodsFor(model.id);
  const refused = !offered.includes(method);
  useEffect(() => {
    if (!refused) return;
    notify(`${METHOD_NAMES[method]} needs the Next stop model, so this is Greedy.`);
    update({ method: 'greedy', step: undefined });
  }, [refused, method]);

  const fillTrellis = useCallback(
    (signal: AbortSignal) => lanes.quick.run((api) => api.bothPasses(problem), signal),
    [problem],
  );
  const filling = useJob(problem.size <= MOST_ROWS ? fillTrellis : undefined);
  const listed = [
    ...FIRST_METHODS,
    ...offered.filter((id) => !FIRST_METHODS.includes(id) && (all || id === method)),
  ];
  const shows = useShows(posed, listed, filling.value);
  const otherMode = useRun(method, inside && isSerial(method) ? problem : undefined, { pruned: !pruned });

  const current = shows[method];
  const held = useHeld(filling.pending ? undefined : current.show);
  const show = held?.recording.method === method ? held : undefined;
  const best = useHeld(shows['branch-bound'].job.value)?.routes.at(0);

  // The stage is the dearest thing to draw, so it waits a few milliseconds for the first answer and is drawn once.
  const [begun, setBegun] = useState(false);
  if (!begun && !filling.pending && !shows.viterbi.job.pending) setBegun(true);

  const select = useCallback((chosen: MethodId) => {
    highlight();
    update({ method: chosen });
    stage.current?.restart();
  }, []);

  // A clicker goes on from one method to the next, and past one that is still working. An embedded figure stays as it is.
  const turn = (by: number, step?: number) => () => {
    const next = listed.indexOf(method) + by;
    if (!embed && next in listed) update({ method: listed[next], step });
  };

  const more = (
    <button type="button" className="button quiet small" aria-expanded={all} onClick={() => setAll(!all)}>
      {all ? 'Fewer' : `${offered.length - FIRST_METHODS.length} more`}
    </button>
  );
  return (
    <div className="explore-grid" data-inside={inside} data-predict={predict} data-serial={isSerial(method)}>
      <Panel title="Pick a method to watch it" className="methods-panel" tools={more}>
        <ul className="methods" aria-label="Methods">
          {listed.map((id) => (
            <MethodRow
              key={id}
              method={id}
              city={city}
              {...shows[id]}
              selected={id === method}
              onSelect={select}
            />
          ))}
        </ul>
      </Panel>
      {begun && (
        <Stage
          ref={stage}
          {...{ city, problem, method, show, best }}
          candidates={model.candidates}
          closed={resolved.closed}
          otherMode={otherMode.value}
          beyond={{ before: turn(-1), after: turn(1, 1) }}
          waiting={<Waiting job={current.job} doing={`${METHOD_NAMES[method]} is working`} />}
        />
      )}
    </div>
  );
}
