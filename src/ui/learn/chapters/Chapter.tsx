import type { ComponentProps, ReactNode } from 'react';
import { DetailPanel } from '../../details/DetailPanel.tsx';
import { Player } from '../../player/Player.tsx';
import { usePlayback } from '../../player/use-playback.tsx';
import type { PlayerState } from '../../player/use-player.ts';
import type { Moment, Show } from '../../presenters/frame.ts';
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

/** Words that would answer a question, and so are left out in Predict mode. */
export function Spoiler({ children }: { children: ReactNode }) {
  return !useLink((state) => state.predict) && children;
}

interface PlayedProps extends ChapterProps {
  show: Show;
  /** Panels in place of the step's numbers. */
  panels?: (moment: Moment) => ReactNode[];
  children: ReactNode;
}

/** A chapter whose figure is a decoder's recorded run. */
export function PlayedChapter({ board, show, panels, ...rest }: PlayedProps) {
  const { player, moment, frame, questioning } = usePlayback(show, 'start');
  const { method } = show.recording;
  if (!moment || !frame) return null;
  const detail = <DetailPanel detail={frame.detail} />;
  const map = <TownMap board={board} scene={frame.scene} method={method} />;
  const trellis = <TrellisPanel show={moment} frame={frame} />;
  // To predict, a student needs the scores in view, and room for the whole question.
  const figure = questioning ? (
    <div className="predicting">
      {method === 'greedy' || method === 'loop-elim' ? map : trellis}
      <ScoreEditor board={board} />
      {detail}
    </div>
  ) : (
    <>
      {map}
      {trellis}
      {panels?.(moment) ?? detail}
    </>
  );
  return <Chapter {...rest} figure={figure} player={player} sentence={frame.sentence} />;
}
