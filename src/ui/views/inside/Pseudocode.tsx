import type { ReactNode } from 'react';
import type { StepContext } from '../../narration/frame.ts';
import { momentsOf, situationOf } from '../../narration/pseudocode/lines.ts';
import { pseudocodeOf } from '../../narration/pseudocode/listings.ts';
import { termsOf } from '../../narration/pseudocode/terms.ts';
import { Panel } from '../../widgets/Panel.tsx';
import { CodeLines, Terms } from './CodeLines.tsx';

interface Props {
  context: StepContext;
  className?: string;
  tools?: ReactNode;
}

export function Pseudocode({ context, className, tools }: Props) {
  const { method } = context.recording;
  const situation = situationOf(method, context.problem, context.settings);
  const lines = pseudocodeOf(method, situation);
  return (
    <Panel
      title={context.format.probabilities ? 'Pseudocode, in logarithms' : 'Pseudocode'}
      className={className}
      tools={tools}
      scrolls
    >
      <CodeLines className="pseudocode" lines={lines} moments={momentsOf(context)} />
      <Terms terms={termsOf(lines, { ...situation, probabilities: context.format.probabilities })} />
    </Panel>
  );
}
