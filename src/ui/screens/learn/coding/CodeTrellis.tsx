import { useEffect, useRef, type CSSProperties } from 'react';
import { range } from '../../../../common/numbers.ts';
import { branchOf, CRC_BITS, inputOf, MEMORY, STATES } from '../../../../teaching/coding/code.ts';
import type { Transmission } from '../../../../teaching/coding/transmission.ts';
import { outputName, stateName, type CodingFrame } from '../../../narration/coding.ts';
import { Panel } from '../../../widgets/Panel.tsx';
import { useSize } from '../../../widgets/use-size.ts';
import { Branches } from './Branches.tsx';
import './code-trellis.css';
import { ReceivedValues } from './ReceivedValues.tsx';

const KEY = [
  ['zero', 'Input 0'],
  ['one', 'Input 1'],
  ['sent', 'Sent'],
  ['passes', 'Passes'],
  ['fails', 'Fails'],
  ['earlier', 'Tried earlier'],
  ['fork', 'Paths split or meet'],
];

function Key() {
  return (
    <ul className="legend code-key">
      {KEY.map(([kind, label]) => (
        <li key={kind}>
          <i className={kind} />
          {label}
        </li>
      ))}
    </ul>
  );
}

function BitRow({ label, cells, wrong }: { label: string; cells: string[]; wrong?: boolean[] }) {
  return (
    <div className="code-row">
      <span className="code-label">{label}</span>
      {cells.map((cell, t) => (wrong?.[t] ? <mark key={t}>{cell}</mark> : <span key={t}>{cell}</span>))}
    </div>
  );
}

/** Time runs across, one section for each input bit. The bits and values of a section stand above its branches. */
export function CodeTrellis({ transmission, frame }: { transmission: Transmission; frame: CodingFrame }) {
  const { message, sent, words } = transmission;
  const { inputs, encoded, focus, listed, paths } = frame;
  const [measure, size] = useSize();
  const messageBits = sent.length - CRC_BITS - MEMORY;
  const parts = [
    [`Message “${message}”`, messageBits, 0],
    ['CRC', CRC_BITS, messageBits],
    ['Tail', MEMORY, messageBits + CRC_BITS],
  ] as const;
  const decoded = listed > 0 ? words[listed - 1].path.map(inputOf) : [];

  // Where the trellis is wider than the screen, it follows the sentence, or else the first place where paths part.
  const scroller = useRef<HTMLDivElement>(null);
  const shown = focus?.first ?? paths.at(1)?.path.findIndex((branch, t) => branch !== paths[0].path[t]);
  const column = size.width / sent.length;
  useEffect(() => {
    if (shown !== undefined) scroller.current?.scrollTo({ left: (shown - 1) * column });
  }, [shown, column]);

  return (
    <Panel
      title="Trellis"
      className="code-trellis"
      tools={
        <>
          <span className="hint for-the-desk">
            The <mark>marked</mark> signs and bits differ from what was sent. Click a received value to flip
            it.
          </span>
          <Key />
        </>
      }
    >
      <div className="code-scroll" ref={scroller} tabIndex={0} role="group" aria-label="Bits and branches">
        <div className="code-sheet" style={{ '--sections': sent.length } as CSSProperties}>
          {focus && (
            <div className="code-row code-focus">
              <span style={{ gridColumn: `${focus.first + 2} / ${focus.last + 3}` }} />
            </div>
          )}
          <div className="code-row code-parts">
            <span className="code-label" />
            {parts.map(
              ([name, bits, first]) =>
                first < inputs && (
                  <b key={first} style={{ gridColumn: `span ${bits}` }}>
                    <bdi>{name}</bdi>
                  </b>
                ),
            )}
          </div>
          <div className="note for-the-desk">
            <BitRow label="Bit" cells={sent.map((_, t) => String(t + 1))} />
          </div>
          <BitRow label="Input" cells={sent.slice(0, inputs).map(inputOf).map(String)} />
          <BitRow label="Sent" cells={sent.slice(0, encoded).map(outputName)} />
          <ReceivedValues transmission={transmission} arrived={frame.received} />
          <div className="code-row code-drawing">
            <div className="code-label code-states">
              {range(STATES).map((state) => (
                <span key={state}>
                  <small>
                    {outputName(branchOf(state, 0))}/{outputName(branchOf(state, 1))}
                  </small>
                  {stateName(state)}
                </span>
              ))}
            </div>
            <div className="code-branches">
              <div className="measured" ref={measure}>
                {size.width > 0 && <Branches transmission={transmission} frame={frame} size={size} />}
              </div>
            </div>
          </div>
          <BitRow
            label={listed > 0 ? `Word ${listed}` : ''}
            cells={decoded.map(String)}
            wrong={decoded.map((bit, t) => bit !== inputOf(sent[t]))}
          />
        </div>
      </div>
    </Panel>
  );
}
