import { isSerial } from '../../decoding/methods.ts';
import type { Recording } from '../../decoding/recording.ts';
import type { Moment } from '../presenters/frame.ts';
import { HeapView } from './HeapView.tsx';
import { Pruning } from './Pruning.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import { TreeView } from './TreeView.tsx';

interface Props {
  moment: Moment;
  /** The same search with pruning switched the other way. */
  otherMode?: Recording;
}

/** The inside of the algorithm: its pseudocode and, for the serial list Viterbis, their heap and tree. */
export function Inside({ moment, otherMode }: Props) {
  const serial = isSerial(moment.recording.method);
  return (
    <div className="inside">
      {serial && <HeapView moment={moment} />}
      {serial && <TreeView moment={moment} />}
      <Pseudocode moment={moment} />
      {serial && !moment.settings.loops && <Pruning show={moment} other={otherMode} />}
    </div>
  );
}
