import type { ComponentProps, ReactNode } from 'react';
import type { TrellisMethod } from '../../../decoding/study.ts';
import { DetailPanel } from '../../details/DetailPanel.tsx';
import { Player } from '../../player/Player.tsx';
import { usePlayback, type Playback } from '../../player/use-playback.tsx';
import type { PlayerState } from '../../player/use-player.ts';
import { useLink } from '../../state/store.ts';
import { TrellisPanel } from '../../trellis/TrellisPanel.tsx';
import { ScoreEditor } from '../ScoreEditor.tsx';
import { TownMap } from '../TownMap.tsx';
import type { Board } from '../use-board.ts';

export interface ChapterProps {
  board: Board;
  beyond: ComponentProps<typeof Player>['beyond'];
}

interface Props extends Pick<ChapterProps, 'beyond'> {
  figure: ReactNode;
  player: PlayerState;
  sentence: ReactNode;
  children: ReactNode;
}

/** A few sentences, a live figure, and the player that steps it. */
export function Chapter({ figure, children, ...player }: Props) {
  return (
    <>
      <div className="prose" tabIndex={0} role="group" aria-label="Chapter text">
        {children}
      </div>
      <div className="chapter-figure">{figure}</div>
      <Player {...player} />
    </>
  );
}

interface PlayedProps extends ChapterProps {
  method: TrellisMethod;
  /** Panels in place of the step's numbers, except in Predict mode, where that is where the questions go. */
  panels?: (playback: Required<Playback>) => ReactNode[];
  children: ReactNode;
}

/** A chapter whose figure is a decoder's recorded run. */
export function PlayedChapter({ board, method, panels, ...rest }: PlayedProps) {
  const { player, moment, frame, asking } = usePlayback(board.shows[method], 'start');
  const predict = useLink((state) => state.predict);
  if (!moment || !frame) return null;
  const detail = <DetailPanel detail={frame.detail} />;
  const own = panels?.({ player, moment, frame, asking });
  const map = <TownMap board={board} scene={frame.scene} method={method} />;
  const trellis = <TrellisPanel show={moment} frame={frame} />;
  // To predict, a student needs the scores in view, and room for the whole question.
  const figure = predict ? (
    <div className="predicting">
      {method === 'greedy' || method === 'loop-elim' ? map : trellis}
      <ScoreEditor board={board} />
      {detail}
    </div>
  ) : (
    <>
      {map}
      {trellis}
      {own ?? detail}
    </>
  );
  return <Chapter {...rest} figure={figure} player={player} sentence={frame.sentence} />;
}
