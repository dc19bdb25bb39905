import { LONGEST_STAY, type Position } from '../../cities/city.ts';
import { clockTime } from '../../common/format.ts';
import { METHOD_IDS, type MethodId } from '../../decoding/methods.ts';
import { DEFAULTS, type Pruning } from '../../decoding/result.ts';
import { MOST } from '../../decoding/settings.ts';
import { DEFAULT_PROTOCOL, PAIR_RULE_IDS, PROTOCOL_IDS } from '../../evaluation/experiment.ts';
import { MODEL_IDS, type ModelId } from '../../models/catalogue.ts';
import { DEFAULT_C, DEFAULT_RIVALS, DEFAULT_WALK_PENALTY, RIVALS_IDS } from '../../models/model.ts';
import { MOST_HOURS } from '../../planning/request.ts';
import { isSendable, MOST_BYTES, MOST_NOISE, OPENING } from '../../teaching/coding/sending.ts';
import { EXAMPLE_IDS } from '../../teaching/example-ids.ts';

/** One value that lives in the URL. */
export interface Field<T> {
  fallback: T;
  /** What a valid value looks like, for the message about a mangled link. */
  expects: string;
  /** The value of a parameter's occurrences, or undefined if they are not valid. */
  read(texts: string[]): T | undefined;
  write(value: T): string[];
}

function single<T extends string | number, Fallback extends T | undefined>(
  fallback: Fallback,
  expects: string,
  parse: (text: string) => T | undefined,
): Field<T | Fallback> {
  return {
    fallback,
    expects,
    read: ([text]) => parse(text),
    write: (value) => (value === undefined ? [] : [String(value)]),
  };
}

const text = <Fallback extends string | undefined>(fallback: Fallback) =>
  single<string, Fallback>(fallback, 'some text', (value) => (value === '' ? undefined : value));

const oneOf = <T extends string, Fallback extends T | undefined>(options: readonly T[], fallback: Fallback) =>
  single<T, Fallback>(fallback, `one of ${options.join(', ')}`, (value) =>
    options.find((option) => option === value),
  );

const numeric =
  (kind: string, pattern: RegExp) =>
  <Fallback extends number | undefined>(fallback: Fallback, least: number, most: number) =>
    single<number, Fallback>(fallback, `${kind} from ${least} to ${most}`, (value) =>
      pattern.test(value) && Number(value) >= least && Number(value) <= most ? Number(value) : undefined,
    );
const whole = numeric('a whole number', /^\d+$/);
const decimal = numeric('a number', /^\d*\.?\d+(e-\d+)?$/);

function flag(): Field<boolean> {
  return {
    fallback: false,
    expects: '0 or 1',
    read: ([value]) => (value === '1' || value === '0' ? value === '1' : undefined),
    write: (value) => [value ? '1' : '0'],
  };
}

/** `readLink` takes 1, which the first release wrote, as full pruning unless the link points to a step. */
const pruning: Field<Pruning> = {
  fallback: false,
  expects: '0, 1 or full',
  read: ([value]) =>
    value === 'full' ? true : value === '1' ? 'sets-only' : value === '0' ? false : undefined,
  write: (value) => [value === true ? 'full' : value ? '1' : '0'],
};

export const COMPARED = { least: 1, most: 6 };

/** One of Compare's panels: a method on the link's model, or on a model of its own. */
export type PanelId = MethodId | `${ModelId}:${MethodId}`;

const PANEL_IDS: PanelId[] = [
  ...METHOD_IDS,
  ...MODEL_IDS.flatMap((model) => METHOD_IDS.map((method) => `${model}:${method}` as const)),
];

const panel = { ...oneOf(PANEL_IDS, undefined), expects: 'a method, such as greedy or next-stop:greedy' };

const panelList: Field<PanelId[]> = {
  fallback: ['viterbi', 'loop-elim', 'greedy', 'branch-bound'],
  expects: 'one to six methods, such as greedy or next-stop:greedy',
  read([value]) {
    const ids = [...new Set(value.split(','))].map((id) => PANEL_IDS.find((panel) => panel === id));
    return ids.length >= COMPARED.least && ids.length <= COMPARED.most && ids.every((id) => id !== undefined)
      ? ids
      : undefined;
  },
  write: (panels) => [panels.join()],
};

/** Place ids may hold any character, so each gets a parameter of its own. */
const placeList: Field<string[]> = {
  fallback: [],
  expects: 'place ids',
  read: (ids) => (ids.includes('') ? undefined : ids),
  write: (ids) => ids,
};

const position: Field<Position | undefined> = {
  fallback: undefined,
  expects: 'a latitude and a longitude, such as 51.5,-0.12',
  read([value]) {
    const [lat, lon] = /^-?\d+(\.\d+)?,-?\d+(\.\d+)?$/.test(value) ? value.split(',').map(Number) : [];
    return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
  },
  write: (point) => (point ? [`${point.lat.toFixed(5)},${point.lon.toFixed(5)}`] : []),
};

const stayList: Field<[id: string, minutes: number][]> = {
  fallback: [],
  expects: `a place id, a colon, and up to ${LONGEST_STAY} minutes`,
  read(texts) {
    const stays = texts.map((value): [string, number] => {
      const [, id = '', minutes = NaN] = /^(.+):(\d+)$/s.exec(value) ?? [];
      return [id, Number(minutes)];
    });
    return stays.every(([, minutes]) => minutes <= LONGEST_STAY) ? stays : undefined;
  },
  write: (stays) => stays.map((stay) => stay.join(':')),
};

const numberList: Field<number[]> = {
  fallback: [],
  expects: 'whole numbers from 1, with commas between them',
  read: ([value]) =>
    /^[1-9]\d{0,8}(,[1-9]\d{0,8})*$/.test(value) ? value.split(',').map(Number) : undefined,
  write: (numbers) => (numbers.length > 0 ? [numbers.join()] : []),
};

/** In minutes after midnight. */
const timeOfDay: Field<number> = {
  fallback: 10 * 60,
  expects: 'a time of day, such as 09:30',
  read([value]) {
    const parts = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(value);
    return parts ? 60 * Number(parts[1]) + Number(parts[2]) : undefined;
  },
  write: (minutes) => [clockTime(minutes)],
};

export const GRID_COLOURINGS = ['loops', 'gap', 'k', 'point-f1', 'pair-f1'] as const;
export type Colouring = (typeof GRID_COLOURINGS)[number];

export const SCREENS = ['explore', 'plan', 'compare', 'learn', 'results', 'data'] as const;
export type Screen = (typeof SCREENS)[number];

export const CHAPTER_IDS = [
  'scores',
  'viterbi',
  'loops',
  'cut',
  'longer',
  'greedy',
  'second',
  'split',
  'mirror',
  'growth',
  'rules',
  'ilp',
  'bound',
] as const;

/** Everything that a link holds. Old links rely on these names and fallbacks: add to them, and never change one. */
export const FIELDS = {
  city: text('london'),
  model: oneOf(MODEL_IDS, undefined),
  c: decimal(DEFAULT_C, 0.001, 100_000),
  rivals: oneOf(RIVALS_IDS, DEFAULT_RIVALS),
  start: text(undefined),
  stops: whole(undefined, 2, 100_000),
  closed: placeList,
  /** A start that is no place of the city. Where the model can score it, it takes the place of `start`. */
  pin: position,
  /** With this, `stops` is only the most. */
  fewest: whole(undefined, 2, 100_000),
  end: text(undefined),
  round: flag(),
  must: placeList,
  hours: decimal(undefined, 0.05, MOST_HOURS),
  inarow: whole(undefined, 1, 1000),
  stay: stayList,
  walk: decimal(DEFAULT_WALK_PENALTY, 0.1, 100),
  at: timeOfDay,
  /** Which of Plan's walks is on show. */
  option: whole(1, 1, 3),
  method: oneOf(METHOD_IDS, 'viterbi'),
  /** Counted from 1. Without one, the last step is shown. */
  step: whole(undefined, 1, 1e9),
  pruned: pruning,
  top: whole(1, 1, 20),
  budget: whole(200_000, 1, MOST.budget),
  seconds: decimal(15, 0.001, 3600),
  width: whole(DEFAULTS.width, 1, 100),
  diversity: decimal(DEFAULTS.diversity, 0, 1),
  inside: flag(),
  /** List Viterbi's code is open. */
  source: flag(),
  predict: flag(),
  methods: panelList,
  overlay: flag(),
  holdout: flag(),
  /** What colours Compare's grid of the whole city. Without it, the grid is folded away. */
  grid: oneOf(GRID_COLOURINGS, undefined),
  queries: oneOf(['real', 'all'], 'real'),
  /** Which of a large city's starts the grid shows, counted from 1. Without it, the page of the query's start. */
  page: whole(undefined, 1, 100_000),
  /** The grid shows the F1 of one panel minus that of another. */
  plus: panel,
  minus: panel,
  /** What an evaluation gives a model, and so which trips are held out. */
  protocol: oneOf(PROTOCOL_IDS, DEFAULT_PROTOCOL),
  pairs: oneOf(PAIR_RULE_IDS, 'distinct'),
  /** A real trip to show on Compare, beside someone else's route for it and the name of their method. */
  truth: placeList,
  route: placeList,
  by: text(undefined),
  /** Which of the city's trips `truth` is, counted from 0. It matters only where several trips took the same route. */
  trip: whole(undefined, 0, 1e9),
  view: oneOf(['lesson', 'workbench', 'mirror', 'exercise', 'code'], 'lesson'),
  chapter: oneOf(CHAPTER_IDS, 'scores'),
  /** Which of the chapter's formulas is open, counted from 1. */
  formula: whole(undefined, 1, 9),
  /** The rule in the chapter on rules, and the number of the place that it names. The start is place 1. */
  need: oneOf(['visit', 'finish'], 'visit'),
  needed: whole(undefined, 2, 99),
  /** Only the chapters that list Viterbi needs. */
  short: flag(),
  example: oneOf([...EXAMPLE_IDS, 'own'], 'town'),
  scores: text(undefined),
  /** A lecturer's own example. teaching/own/link-text.ts reads it. */
  own: text(undefined),
  /** The workbench shows the controls for an example's shape. */
  edit: flag(),
  /** How many readings of an HMM's observations are on show. */
  readings: whole(5, 1, 8),
  /** What the worksheet is about. Without it, a lecturer's own example if that is chosen, and otherwise the seed. */
  sheet: oneOf(['seed', 'example'], undefined),
  seed: whole(1, 0, 999_999_999),
  answers: flag(),
  message: single(OPENING.message, `text of 1 to ${MOST_BYTES} bytes`, (value) =>
    isSendable(value) ? value : undefined,
  ),
  noise: decimal(OPENING.noise, 0, MOST_NOISE),
  draw: whole(OPENING.draw, 0, 999_999),
  flip: numberList,
  /** With this, error correction shows its simulation, of so many frames at each signal-to-noise ratio. */
  frames: whole(undefined, 100, 1_000_000),
  tour: whole(undefined, 1, 6),
  /** Data opens with the cursor in the search for a town. */
  find: flag(),
  present: flag(),
  /** In Present, Explore's map has the whole width. */
  wide: flag(),
  embed: flag(),
};

export type LinkState = { [Name in keyof typeof FIELDS]: (typeof FIELDS)[Name]['fallback'] } & {
  screen: Screen;
};

/** Guests are the routes on Compare that none of our methods made. */
export const NO_GUESTS = {
  truth: [],
  route: [],
  by: undefined,
  trip: undefined,
} satisfies Partial<LinkState>;

export const NO_RULES = {
  fewest: undefined,
  end: undefined,
  round: false,
  must: [],
  hours: undefined,
  inarow: undefined,
} satisfies Partial<LinkState>;
