import type { ReactNode } from 'react';
import type { Trellis } from '../../decoding/problem.ts';
import type { Passes, Recording } from '../../decoding/recording.ts';
import type { Settings } from '../../decoding/result.ts';
import type { Step, StepOf } from '../../decoding/steps.ts';
import type { Scene } from './scene.ts';
import type { Voice } from './voice.ts';

/** A recorded run, with all that is needed to show it. */
export interface Show {
  recording: Recording;
  trellis: Trellis;
  settings: Settings;
  voice: Voice;
  /** Absent when the trellis is too large to draw. */
  passes?: Passes;
  /** The proven best loop-free score, once it is known. */
  best?: number;
}

/** A show at one of its steps. */
export interface Moment extends Show {
  cursor: number;
  /** The class is to work out what comes next, so nothing may give it away. */
  quiz?: boolean;
}

export type Direction = keyof Passes;

/** How one step is shown. */
export interface Frame {
  /** One idea, in one plain sentence or two. */
  sentence: string;
  scene: Scene;
  /** The step in numbers. */
  detail: { title: string; body: ReactNode };
  /** Which values the trellis shows, and the column that is being filled, if one is. */
  fill?: { direction: Direction; position?: number };
}

export type Presenter<Kind extends Step['kind']> = (step: StepOf<Kind>, moment: Moment) => Frame;

/** The steps of these kinds up to and including the current one. */
export function soFar<Kind extends Step['kind']>(
  { recording, cursor }: Moment,
  ...kinds: Kind[]
): StepOf<Kind>[] {
  return recording.steps
    .slice(0, cursor + 1)
    .filter((step): step is StepOf<Kind> => kinds.includes(step.kind as Kind));
}

export function whole(show: Show): Moment {
  return { ...show, cursor: show.recording.steps.length - 1 };
}
