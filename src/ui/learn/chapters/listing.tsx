import { scoreOf } from '../../../decoding/problem.ts';
import { plural } from '../../format.ts';
import { HeapView } from '../../inside/HeapView.tsx';
import { TreeView } from '../../inside/TreeView.tsx';
import { usePlayer } from '../../player/use-player.ts';
import { routeScene } from '../../presenters/scene.ts';
import { TrellisPanel } from '../../trellis/TrellisPanel.tsx';
import { Mirror, mirrorSentence, mirrorSteps, rivalScene } from '../Mirror.tsx';
import { rivalPositions, RivalsTable } from '../RivalsTable.tsx';
import { TownMap } from '../TownMap.tsx';
import type { Board } from '../use-board.ts';
import { Chapter, PlayedChapter, type ChapterProps } from './Chapter.tsx';

function rivalFrame({ second, lists, trellis, voice }: Board, t: number | undefined) {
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
        'divergence point',
      ),
      sentence: `The largest of these is ${voice.score(runnerUp.score)}, so the second-best route is ${voice.route(runnerUp.stops)}.`,
    };
  }
  const rival = second?.positions[t].diverging;
  const scene = rivalScene(rival, best, t, 'divergence point');
  if (!rival) return { scene, sentence: `No route can first differ at stop ${t + 1}.` };
  const [fixed, through] = [t, t + 1].map((stops) => scoreOf(trellis, rival.stops.slice(0, stops)));
  return {
    scene,
    sentence: `Keep ${voice.route(best.slice(0, t))}, then avoid ${voice.name(best[t])}. Best is ${voice.name(rival.stops[t])}: prefix + step and stop + backward value = ${voice.equation([fixed, through - fixed, rival.score - through])}.`,
  };
}

export function SecondBest({ board, beyond }: ChapterProps) {
  const positions = rivalPositions(board);
  const player = usePlayer(positions.length + 1, 'start');
  const t = positions.at(player.cursor);
  const { scene, sentence } = rivalFrame(board, t);
  const figure = (
    <>
      <TownMap board={board} scene={scene} method="list-viterbi" />
      <TrellisPanel show={board.shows['list-viterbi']} frame={{ scene, fill: { direction: 'backward' } }} />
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
  const { runs, voice } = props.board;
  const { examined, routes } = runs['list-viterbi'];
  return (
    <PlayedChapter
      {...props}
      method="list-viterbi"
      panels={({ moment, asking }) => [
        <HeapView key="heap" moment={moment} hidden={asking} />,
        <TreeView key="tree" moment={moment} />,
      ]}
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
        That is all of list Viterbi. Here it stops at route {examined}, with {voice.score(routes[0].score)}.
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
        That was Nilsson and Goldberger's algorithm. It sorts the other routes by where they <b>first</b>{' '}
        differ from the best, and finds each group's best score, ρ.
      </p>
      <p>
        Seshadri and Sundberg sort them by where they <b>last</b> differ, which gives μ. The paper's Equation
        4 is a running maximum of μ.
      </p>
      <p>
        The groups differ, but they hold the same routes. So the maxima agree
        {second && `, at ${board.voice.score(second.score)}`}, and so do the lists. Tied routes may come in
        either order.
      </p>
    </Chapter>
  );
}
