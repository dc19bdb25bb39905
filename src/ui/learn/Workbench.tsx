import type { ReactNode } from 'react';
import { METHOD_NAMES } from '../../decoding/methods.ts';
import type { TrellisMethod } from '../../decoding/study.ts';
import { DetailPanel } from '../details/DetailPanel.tsx';
import { Inside } from '../inside/Inside.tsx';
import { Player } from '../player/Player.tsx';
import { usePlayback } from '../player/use-playback.tsx';
import { usePlayer } from '../player/use-player.ts';
import { EXAMPLE_IDS } from '../state/fields.ts';
import { update, useFields } from '../state/store.ts';
import { TrellisPanel } from '../trellis/TrellisPanel.tsx';
import { Select } from '../widgets/controls.tsx';
import { EXAMPLES } from './examples.ts';
import { Mirror, mirrorSentence, mirrorSteps } from './Mirror.tsx';
import { Ranking } from './Ranking.tsx';
import { ScoreEditor } from './ScoreEditor.tsx';
import { TownMap } from './TownMap.tsx';
import type { Board } from './use-board.ts';

const EXAMPLE_CHOICES = EXAMPLE_IDS.map((id) => [id, EXAMPLES[id].title] as const);

function Bench({
  board,
  pickers,
  ranking,
  children,
  player,
}: {
  board: Board;
  pickers?: ReactNode;
  ranking?: boolean;
  children: ReactNode;
  player: ReactNode;
}) {
  return (
    <div className="bench">
      <div className="bench-side">
        <Select
          label="Example"
          value={board.id}
          options={EXAMPLE_CHOICES}
          onChange={(example) => update({ example, scores: undefined, step: undefined })}
        />
        {pickers}
        <ScoreEditor key={board.id} board={board} />
        {ranking && <Ranking board={board} />}
      </div>
      {children}
      {player}
    </div>
  );
}

/** Any decoder of the Viterbi family on any example, with its insides on show. */
export function Workbench({ board }: { board: Board }) {
  const { method: asked, predict } = useFields('method', 'predict');
  const methods = (Object.keys(board.shows) as TrellisMethod[]).filter(
    (id) => !board.voice.probabilities || id.includes('viterbi'),
  );
  const method = methods.find((id) => id === asked) ?? 'list-viterbi';
  const { player, moment, frame } = usePlayback(board.shows[method]);
  if (!moment || !frame) return null;
  const picker = (
    <Select
      label="Method"
      value={method}
      options={methods.map((id) => [id, METHOD_NAMES[id]] as const)}
      onChange={(id) => update({ method: id, step: 1 })}
    />
  );
  return (
    <Bench
      board={board}
      pickers={picker}
      ranking={!predict}
      player={<Player player={player} sentence={frame.sentence} />}
    >
      <div className="bench-figure" data-predict={predict}>
        <TownMap board={board} scene={frame.scene} method={method} />
        <TrellisPanel show={moment} frame={frame} switchable />
        <DetailPanel detail={frame.detail} />
        <Inside moment={moment} otherMode={board.otherMode[method]} />
      </div>
    </Bench>
  );
}

export function MirrorBench({ board }: { board: Board }) {
  const player = usePlayer(mirrorSteps(board), 'start');
  return (
    <Bench board={board} player={<Player player={player} sentence={mirrorSentence(board, player.cursor)} />}>
      <Mirror board={board} cursor={player.cursor} />
    </Bench>
  );
}
