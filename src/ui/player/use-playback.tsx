import { useMemo, useState } from 'react';
import type { Recording } from '../../decoding/recording.ts';
import { withPauses } from '../predict/pauses.ts';
import { QuestionCard } from '../predict/QuestionCard.tsx';
import { questionAfter, solutionOf } from '../predict/questions.ts';
import type { Frame, Moment, Show } from '../presenters/frame.ts';
import { present } from '../presenters/present.ts';
import { useLink } from '../state/store.ts';
import { usePlayer, type PlayerState } from './use-player.ts';

export interface Playback {
  player: PlayerState;
  moment?: Moment;
  frame?: Frame;
  /** A question is on show, open or answered. */
  questioning: boolean;
}

/** Plays a show. In Predict mode it waits before each pick, cut and pop, and a question takes the place of the numbers. */
export function usePlayback(recorded: Show | undefined, restsAt?: 'start' | 'end'): Playback {
  const predict = useLink((state) => state.predict);
  const original = recorded?.recording;
  const recording = useMemo(
    () => (predict && original ? withPauses(original) : original),
    [original, predict],
  );
  const show = useMemo(() => recorded && recording && { ...recorded, recording }, [recorded, recording]);
  const [given, setGiven] = useState<{ recording?: Recording; answers: Map<number, number> }>({
    answers: new Map(),
  });
  const answers = given.recording === show?.recording ? given.answers : undefined;
  const questionAt = (cursor: number) => (predict && show ? questionAfter({ ...show, cursor }) : undefined);
  const player = usePlayer(
    show?.recording.steps.length ?? 0,
    restsAt,
    (cursor) => !answers?.has(cursor) && questionAt(cursor) !== undefined,
  );
  const { cursor } = player;
  const moment = useMemo(() => show && { ...show, cursor, quiz: predict }, [show, cursor, predict]);
  const frame = useMemo(() => moment && present(moment), [moment]);

  const question = questionAt(cursor);
  if (!question || !frame) return { player, moment, frame, questioning: false };
  const answer = answers?.get(cursor);
  const card = (
    <QuestionCard
      key={cursor}
      question={question}
      answer={answer}
      onAnswer={(choice) => {
        player.seek(cursor);
        setGiven({ recording: show?.recording, answers: new Map(answers).set(cursor, choice) });
      }}
      onContinue={() => player.seek(cursor + 1)}
    />
  );
  const detail = { title: 'Predict the next step', body: card };
  return {
    player,
    moment,
    questioning: true,
    frame: {
      ...frame,
      detail,
      scene: question.scene,
      sentence: answer === undefined ? question.prompt : solutionOf(question),
    },
  };
}
