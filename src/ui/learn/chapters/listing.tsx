import { useMemo } from 'react';
import { plural } from '../../format.ts';
import { HeapView } from '../../inside/HeapView.tsx';
import { TreeView } from '../../inside/TreeView.tsx';
import { usePlayer } from '../../player/use-player.ts';
import { present } from '../../presenters/present.ts';
import { routeScene } from '../../presenters/scene.ts';
import { workingsOf } from '../../presenters/sets.ts';
import { TrellisPanel } from '../../trellis/TrellisPanel.tsx';
import { Mirror, mirrorSentence, mirrorSteps, rivalScene } from '../Mirror.tsx';
import { rivalPositions, RivalsTable } from '../RivalsTable.tsx';
import { TownMap } from '../TownMap.tsx';
import type { Board } from '../use-board.ts';
import { Chapter, PlayedChapter, Spoiler, type ChapterProps } from './Chapter.tsx';

function rivalFrame({ second, lists, shows, voice }: Board, t: number | undefined) {
  const best = second?.best.stops ?? [];
  if (t === undefined) {
    const runnerUp = lists.prefix.routes.at(1);
    if (!runnerUp)
      return { scene: routeScene(best), sentence: 'There is no second route with these numbers.' };
    return {
      scene: rivalScene(
        runnerUp,
        best,
        runnerUp.stops.findIndex((place, at) => place !== best[at]),
      ),
      sentence: `The largest of these is ${voice.score(runnerUp.score)}, so the second-best route is ${voice.route(runnerUp.stops)}.`,
    };
  }
  const rival = second?.positions[t].diverging;
  const scene = { ...rivalScene(rival, best, t), barred: [{ place: best[t], position: t }] };
  if (!rival) return { scene, sentence: `No route can first differ at stop ${t + 1}.` };
  return {
    scene,
    sentence: `Keep ${voice.route(best.slice(0, t))}, then not ${voice.name(best[t])}. The best is ${voice.name(rival.stops[t])}: so far + this step + backward value = ${workingsOf({ best: rival, position: t }, shows['list-viterbi'])}.`,
  };
}

export function SecondBest({ board, beyond }: ChapterProps) {
  const positions = rivalPositions(board);
  const show = board.shows['list-viterbi'];
  // The decoder's own backward pass and first route come first, and then one step for each divergence point.
  const opening = show.recording.steps.findIndex(({ kind }) => kind === 'pop') + 1;
  const player = usePlayer(opening + positions.length + 1, 'start');
  const opened = player.cursor >= opening;
  const t = opened ? positions.at(player.cursor - opening) : -1;
  const recorded = opened ? undefined : present({ ...show, cursor: player.cursor });
  const { scene, sentence } = recorded ?? rivalFrame(board, t);
  const figure = (
    <>
      <TownMap board={board} scene={scene} method="list-viterbi" />
      <TrellisPanel show={show} frame={{ scene, fill: recorded?.fill ?? { direction: 'backward' } }} />
      <RivalsTable board={board} upTo={t ?? Infinity} />
    </>
  );
  return (
    <Chapter {...{ beyond, figure, player, sentence }}>
      <p>
        An exact remedy: list routes from the best down, until one has no loop. So how do we find the second
        best?
      </p>
      <p>
        It must follow the best route for a while, and then leave it. Call that stop its{' '}
        <b>divergence point</b>. That leaves just {plural(positions.length, 'stop')} to try.
      </p>
      <p>
        After leaving, it should do as well as it can. One Viterbi pass from the right gives that for every
        cell: the <b>backward values</b> in this trellis.
      </p>
    </Chapter>
  );
}

export function Split(props: ChapterProps) {
  const { runs, shows, voice } = props.board;
  const { examined, routes } = runs['list-viterbi'];
  const whole = shows['list-viterbi'];
  // The chapter before has played the backward pass.
  const show = useMemo(() => {
    const steps = whole.recording.steps.filter(({ kind }) => kind !== 'backward');
    return { ...whole, recording: { ...whole.recording, steps } };
  }, [whole]);
  return (
    <PlayedChapter
      {...props}
      show={show}
      panels={(moment) => [<HeapView key="heap" moment={moment} />, <TreeView key="tree" moment={moment} />]}
    >
      <p>
        Each divergence point stood for a <b>set</b> of routes: this prefix, then not that place. The sets do
        not overlap, and they miss nothing.
      </p>
      <p>
        Keep them in a <b>heap</b>, each under its best score. Pop the top one: its best route is next in
        rank. Then split what is left of that one set in the same way. At its own divergence point, one more
        place is ruled out.
      </p>
      <p>
        That is all of list Viterbi.{' '}
        <Spoiler>
          Here it stops at route {examined}, with {voice.score(routes[0].score)}.
        </Spoiler>
      </p>
    </PlayedChapter>
  );
}

export function TwoInOne({ board, beyond }: ChapterProps) {
  const player = usePlayer(mirrorSteps(board), 'start');
  const second = board.lists.prefix.routes.at(1);
  return (
    <Chapter
      beyond={beyond}
      player={player}
      sentence={mirrorSentence(board, player.cursor)}
      figure={<Mirror board={board} cursor={player.cursor} />}
    >
      <p>
        Nilsson and Goldberger, as we just did, group the other routes by where they <b>first</b> differ from
        the best. A group's top score is ρ.
      </p>
      <p>
        Seshadri and Sundberg group by where they <b>last</b> differ, which gives μ. The paper's Equation 4
        keeps the largest μ so far, less the stops still to come.
      </p>
      <p>
        The groups differ, but they hold the same routes. So the maxima agree
        {second && `, at ${board.voice.score(second.score)}`}, and so do the lists. Tied routes may come in
        either order.
      </p>
    </Chapter>
  );
}
