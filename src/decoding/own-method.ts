// A user's own method is a `Method` like ours. Only its `decoder` differs: it holds code, or answers from a file.
import { hashOf } from '../common/hash.ts';
import type { GivenRoutes, Method, OwnDecoder } from './methods.ts';

export type OwnMethod = Method & { decoder: OwnDecoder };

/** None of these is the look of one of our methods. */
export const OWN_LOOKS: Method['look'][] = [
  { light: '#b3245f', dark: '#ff8fb8', shape: 'wye', hollow: true, dash: '9 3 3 3' },
  { light: '#b04a00', dark: '#ffa46b', shape: 'star', hollow: true, dash: '14 3 3 3' },
  { light: '#5a3fd0', dark: '#b7a8ff', shape: 'triangle', hollow: true, dash: '4 3' },
  { light: '#2f6f5e', dark: '#8fe0c8', shape: 'diamond', hollow: true, dash: '18 4 6 4' },
  { light: '#6b6200', dark: '#d9d06a', shape: 'square', hollow: true, dash: '6 3 1 3' },
];

export function isOwn(method: Method): method is OwnMethod {
  return typeof method.decoder !== 'string';
}

export const hasAnswers = (method: Method) => isOwn(method) && 'answers' in method.decoder;

/** Different names give different ids, and none is the id of one of our methods. */
function idOf(name: string): string {
  const words = (name.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 30);
  return ['own', words, words === name ? '' : hashOf(name)].filter(Boolean).join('-');
}

function ownMethod(name: string, does: string, decoder: OwnDecoder, slot: number): OwnMethod {
  return {
    id: idOf(name),
    name,
    does,
    decoder,
    finds: 'guess',
    approach: 'own',
    settings: ['top', 'seconds'],
    worker: 'extras',
    shownIn: ['alternatives'],
    listTitle: `The routes that ${name} lists`,
    look: OWN_LOOKS[slot % OWN_LOOKS.length],
  };
}

/** `slot` counts the user's methods from 0, and picks the look. */
export function methodOfCode(name: string, source: string, slot = 0): OwnMethod {
  return ownMethod(name, 'Runs your code', { source }, slot);
}

export function methodOfAnswers(name: string, answers: GivenRoutes[], slot = 0): OwnMethod {
  return ownMethod(name, 'Answers from your file', { answers }, slot);
}

/** A query, with its end and its held-out trip where it has them. */
export type Asked = Pick<GivenRoutes, 'start' | 'length' | 'end' | 'trip'>;

/** The answer to a query. Several trips can share a query: `trip` then picks one, and without it the first serves. */
export function answerTo<Answer extends Asked>(answers: Answer[], asked: Asked): Answer | undefined {
  return answers.find(
    ({ start, length, end, trip }) =>
      start === asked.start &&
      length === asked.length &&
      end === asked.end &&
      (trip === undefined || asked.trip === undefined || trip === asked.trip),
  );
}

/** The answer to offer for a query that has none: from the nearest start, then with the nearest length, then end, then trip. */
export function nearestAnswer<Answer extends Asked>(
  answers: Answer[],
  asked: Asked,
  distance: (from: number, to: number) => number,
): Answer | undefined {
  const apart = (from?: number, to?: number) =>
    from === undefined || to === undefined || from === to ? 0 : distance(from, to);
  return answers
    .toSorted(
      (a, b) =>
        apart(asked.start, a.start) - apart(asked.start, b.start) ||
        Math.abs(asked.length - a.length) - Math.abs(asked.length - b.length) ||
        apart(asked.end, a.end) - apart(asked.end, b.end) ||
        Number(b.trip === asked.trip) - Number(a.trip === asked.trip),
    )
    .at(0);
}
