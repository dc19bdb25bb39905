import { lazy, Suspense, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { isSerial, METHODS, type MethodId } from '../../../decoding/methods.ts';
import { describeNeed, methodsFor } from '../../../models/catalogue.ts';
import type { TrainedCity } from '../../views/workspace/Workspace.tsx';
import { methodsShownIn } from '../../narration/method-entries.ts';
import { highlight } from '../../state/highlight.ts';
import { lanes } from '../../state/lanes.ts';
import { notify } from '../../state/notices.ts';
import { update, useFields } from '../../state/store.ts';
import { useHeld, useJob } from '../../state/use-job.ts';
import { useCityProblem } from '../../state/use-problem.ts';
import { useQuery } from '../../state/use-query.ts';
import { useRun } from '../../state/use-run.ts';
import { useReplays } from '../../state/use-replays.ts';
import { MOST_ROWS } from '../../views/trellis/layout.ts';
import { Panel } from '../../widgets/Panel.tsx';
import { AfterOpening } from '../../widgets/Opening.tsx';
import { Waiting } from '../../widgets/Waiting.tsx';
import { MethodNotes } from './MethodNotes.tsx';
import { MethodRow } from './MethodRow.tsx';
import { Stage } from './Stage.tsx';
import { standInFor } from './stand-in.ts';

const NothingFits = lazy(async () => ({
  default: (await import('../../views/workspace/NothingFits.tsx')).NothingFits,
}));

const FIRST_METHODS = methodsShownIn('explore');

export function ExploreView({ city, trained }: TrainedCity) {
  const { model } = trained;
  const { method, inside, pruned, predict, embed, present, wide } = useFields(
    'method',
    'inside',
    'pruned',
    'predict',
    'embed',
    'present',
    'wide',
  );
  const [all, setAll] = useState(false);
  const stage = useRef<{ restart: () => void }>(null);
  const resolved = useQuery(city, trained);
  const cityProblem = useCityProblem(city, model, resolved.request);
  const { problem } = cityProblem;

  const offered = methodsFor(model.id);
  const refused = !offered.includes(method);
  useEffect(() => {
    if (!refused) return;
    notify(`${describeNeed(method)}, so this is Greedy.`);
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
  // The solver takes seconds and megabytes, so it starts only once someone picks it, or presents to a class.
  const [solverWanted, setSolverWanted] = useState(false);
  const needsSolver = (id: MethodId) => METHODS[id].worker === 'solver';
  if (!solverWanted && (needsSolver(method) || present)) setSolverWanted(true);
  const replays = useReplays(
    cityProblem,
    listed.filter((id) => solverWanted || !needsSolver(id)),
    filling.value,
  );
  const otherMode = useRun(method, inside && isSerial(method) ? problem : undefined, { pruned: !pruned });

  // The stage is the slowest thing to draw, so it waits for the first answer and is drawn once.
  const [begun, setBegun] = useState(false);
  if (!begun && !filling.pending && !replays.viterbi.job.pending) setBegun(true);
  const standsIn = !begun && method === 'viterbi';
  const standIn = useMemo(() => (standsIn ? standInFor(cityProblem) : undefined), [standsIn, cityProblem]);

  const current = replays[method];
  const held = useHeld(standIn ?? (filling.pending ? undefined : current.replay));
  const replay = held?.recording.method === method ? held : undefined;
  const best = useHeld(replays['branch-bound'].job.value)?.routes.at(0);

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
  const nothingFits = problem.rules && replays['branch-bound'].job.value?.status === 'infeasible';
  return (
    <>
      <Suspense>
        {nothingFits && !embed && <NothingFits city={city} model={model} request={resolved.request} />}
      </Suspense>
      <div
        className="explore-grid"
        data-inside={inside}
        data-predict={predict}
        data-wide={present && wide && !predict}
        data-serial={isSerial(method)}
      >
        <Panel title="Pick a method to watch it" className="methods-panel" tools={more}>
          <AfterOpening>
            <ul className="methods" aria-label="Methods">
              {listed.map((id) => (
                <MethodRow
                  key={id}
                  method={id}
                  city={city}
                  {...replays[id]}
                  selected={id === method}
                  onSelect={select}
                />
              ))}
            </ul>
            <MethodNotes city={city} replays={listed.flatMap((id) => replays[id].replay ?? [])} />
          </AfterOpening>
        </Panel>
        {(begun || standIn) && (
          <Stage
            ref={stage}
            {...{ city, problem, method, replay, best }}
            candidates={model.candidates}
            closed={resolved.closed}
            otherMode={otherMode.value}
            beyond={{ before: turn(-1), after: turn(1, 1) }}
            waiting={<Waiting job={current.job} doing={`${METHODS[method].name} is working`} />}
          />
        )}
      </div>
    </>
  );
}
