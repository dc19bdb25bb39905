import { useMemo, useState } from 'react';
import type { Recording } from '../../../decoding/recording.ts';
import { keyEventsOf } from '../../narration/key-events.ts';
import { withPauses } from '../../narration/pauses.ts';
import { QuestionCard } from './QuestionCard.tsx';
import { hasQuestion, questionAfter, solutionOf } from '../../narration/questions.ts';
import type { Frame, StepContext, Replay } from '../../narration/frame.ts';
import { narrate } from '../../narration/narrate.ts';
import { useLink } from '../../state/store.ts';
import type { DetailContent } from '../details/DetailPanel.tsx';
import { DetailView } from '../details/DetailView.tsx';
import { usePlayer, type PlayerState } from './use-player.ts';

export interface Playback {
  player: PlayerState;
  context?: StepContext;
  frame?: Frame;
  /** The step in numbers, or the question that takes their place. */
  detail?: DetailContent;
  /** A question is on show, open or answered. */
  questioning: boolean;
}

/** Plays a recorded run. In Predict mode it waits before each pick, cut and pop, and a question takes the place of the numbers. */
export function usePlayback(recorded: Replay | undefined, restsAt?: 'start' | 'end'): Playback {
  const predict = useLink((state) => state.predict);
  const original = recorded?.recording;
  const recording = useMemo(
    () => (predict && original ? withPauses(original) : original),
    [original, predict],
  );
  const replay = useMemo(() => recorded && recording && { ...recorded, recording }, [recorded, recording]);
  const [given, setGiven] = useState<{ recording?: Recording; answers: Map<number, number> }>({
    answers: new Map(),
  });
  const answers = given.recording === replay?.recording ? given.answers : undefined;
  const questionAt = (cursor: number) =>
    predict && replay ? questionAfter({ ...replay, cursor }) : undefined;
  const events = useMemo(() => keyEventsOf(recording?.steps ?? []), [recording]);
  // A class needs the steps between the questions to answer them.
  const patient = useMemo(() => predict && replay && hasQuestion(replay), [predict, replay]);
  const player = usePlayer(recording?.steps.length ?? 0, {
    ...{ restsAt, events, patient },
    holds: (cursor) => !answers?.has(cursor) && questionAt(cursor) !== undefined,
  });
  const { cursor } = player;
  const context = useMemo(() => replay && { ...replay, cursor, quiz: predict }, [replay, cursor, predict]);
  const frame = useMemo(() => context && narrate(context), [context]);
  const numbers = useMemo(
    () =>
      context &&
      frame && { title: frame.detail.title, body: <DetailView detail={frame.detail} context={context} /> },
    [context, frame],
  );

  const question = questionAt(cursor);
  if (!question || !frame) return { player, context, frame, detail: numbers, questioning: false };
  const answer = answers?.get(cursor);
  const card = (
    <QuestionCard
      key={cursor}
      question={question}
      answer={answer}
      onAnswer={(choice) => {
        player.seek(cursor);
        setGiven({ recording: replay?.recording, answers: new Map(answers).set(cursor, choice) });
      }}
      onContinue={() => player.seek(cursor + 1)}
    />
  );
  return {
    player,
    context,
    detail: { title: 'Predict the next step', body: card },
    questioning: true,
    frame: {
      ...frame,
      scene: question.scene,
      sentence: answer === undefined ? question.prompt : solutionOf(question),
    },
  };
}
