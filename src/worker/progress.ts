import { transferHandlers } from 'comlink';

type Report = (value: unknown) => void;

let opened: MessagePort[] = [];

// Lets a plain function be passed to a worker as a progress callback. Comlink's own proxies answer every call and
// stay open until the worker collects them, which a terminated worker never does. These only send, and are closed.
transferHandlers.set('progress', {
  canHandle: (value): value is Report => typeof value === 'function',
  serialize(report) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => (report as Report)(data);
    opened.push(port1);
    return [port2, [port2]];
  },
  deserialize: (port) => (value: unknown) => (port as MessagePort).postMessage(value),
});

/** The channels opened by the call just made, for the caller to close when that call ends. */
export function takeChannels(): MessagePort[] {
  const taken = opened;
  opened = [];
  return taken;
}
