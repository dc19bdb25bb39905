// Everything that a link holds. Released links rely on these names and fallbacks: add to them, and never change one.
import { nextDayWith } from '../../common/days.ts';
import { DEFAULTS } from '../../decoding/result.ts';
import { MOST } from '../../decoding/settings.ts';
import { DEFAULT_PROTOCOL, PAIR_RULE_IDS, PROTOCOL_IDS } from '../../evaluation/experiment.ts';
import { MODEL_IDS } from '../../models/catalogue.ts';
import { DEFAULT_C, DEFAULT_RIVALS, DEFAULT_WALK_PENALTY, RIVALS_IDS } from '../../models/model.ts';
import { DEFAULT_AT, LUNCH, MOST_HOURS } from '../../planning/request.ts';
import { isSendable, MOST_BYTES, MOST_NOISE, OPENING } from '../../teaching/coding/sending.ts';
import { EXAMPLE_IDS } from '../../teaching/example-ids.ts';
import { TASK_IDS } from '../../teaching/homework/tasks.ts';
import {
  calendarDay,
  decimal,
  flag,
  hoursList,
  numberList,
  oneOf,
  panelList,
  placeList,
  position,
  pruning,
  single,
  stayList,
  text,
  timeOfDay,
  whole,
} from './field-kinds.ts';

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

const SHARED = {
  city: text('london'),
  model: oneOf(MODEL_IDS, undefined),
  c: decimal(DEFAULT_C, 0.001, 100_000),
  rivals: oneOf(RIVALS_IDS, DEFAULT_RIVALS),
};

/** How a page is shown. Every page has these too. */
const MODES = {
  /** Counted from 1. Without one, the last step is shown. */
  step: whole(undefined, 1, 1e9),
  /** Compare's slider, where it plays the methods' events. There, `step` draws the routes up to a stop. */
  event: whole(undefined, 1, 1e9),
  /** The page of the tour that is on show. */
  tour: whole(undefined, 1, 6),
  predict: flag(),
  present: flag(),
  embed: flag(),
};

/**
 * The fields of a request, apart from its length: the start and the rules. Plan has its own copy of these, apart from
 * that of Explore and Compare.
 */
const WISHES = {
  start: text(undefined),
  closed: placeList,
  /** A start that is no place of the city. Where the model can score it, it takes the place of `start`. */
  pin: position,
  end: text(undefined),
  round: flag(),
  must: placeList,
  hours: decimal(undefined, 0.05, MOST_HOURS),
  inarow: whole(undefined, 1, 1000),
  stay: stayList,
  walk: decimal(DEFAULT_WALK_PENALTY, 0.1, 100),
  /** Without a day, opening hours are ignored. */
  day: calendarDay,
  at: timeOfDay,
  lunch: whole(undefined, 1, LUNCH.longest),
  /** The user's own opening hours for places. */
  open: hoursList,
};

const QUERY = {
  ...WISHES,
  stops: whole(undefined, 2, 100_000),
  /** The name of the user's own model, whose file has the scores for this query. */
  scored: text(undefined),
  /** With this, `stops` is only the most. */
  fewest: whole(undefined, 2, 100_000),
};

const SEARCH = {
  pruned: pruning,
  top: whole(1, 1, 20),
  budget: whole(200_000, 1, MOST.budget),
  seconds: decimal(15, 0.001, 3600),
  width: whole(DEFAULTS.width, 1, 100),
  diversity: decimal(DEFAULTS.diversity, 0, 1),
};

const EXPLORE = {
  /** A method's id. `resolve` looks it up, because methods can be added while the app runs. */
  method: text('viterbi'),
  inside: flag(),
  /** List Viterbi's code is open. */
  source: flag(),
  /** In Present, the map has the whole width. */
  wide: flag(),
};

/** `hours` is the length of the day on the last slide. */
const TOUR = { start: QUERY.start, stops: QUERY.stops, closed: QUERY.closed, hours: QUERY.hours };

const PLAN = {
  ...WISHES,
  /** Which of the walks is on show. */
  option: whole(1, 1, 3),
  /** Those of `must` that are required only because their stay was made longer. */
  forstay: placeList,
};

/** What the sender of a link to Plan had, and its reader may lack. */
const SENT = {
  /** The stops of the walk that was on show. */
  sent: placeList,
  /** Where the walking times came from, if they were no estimates. */
  measured: oneOf(['streets', 'own'], undefined),
};

const COMPARE = {
  methods: panelList,
  overlay: flag(),
  details: flag(),
  holdout: flag(),
};

const RESULTS = {
  /** What an evaluation gives a model, and so which trips are held out. */
  protocol: oneOf(PROTOCOL_IDS, DEFAULT_PROTOCOL),
  pairs: oneOf(PAIR_RULE_IDS, 'distinct'),
  metric: oneOf(['pointF1', 'pairF1'], 'pointF1'),
  show: oneOf(['chart', 'table', 'queries', 'length'], 'chart'),
  /** The table: what it holds, only the queries where Viterbi loops, with published rows, and with other cities. */
  table: oneOf(['accuracy', 'gain', 'data', 'inflation'], 'accuracy'),
  looping: flag(),
  published: flag(),
  cities: flag(),
  /** The ids of the rows that are left out, written as `plus` is. */
  hide: placeList,
};

/** The grid of the whole city, in Results. */
const GRID = {
  /** What colours the grid. Without it, Results shows another view. */
  grid: oneOf(GRID_COLOURINGS, undefined),
  queries: oneOf(['real', 'all'], 'real'),
  /** Two methods, written as Compare's panels are, or as `file:NAME`. One's F1 is shown minus the other's. */
  plus: text(undefined),
  minus: text(undefined),
};

const CELL = {
  /** Which of a large city's starts the grid shows, counted from 1. Without it, the page of the marked cell. */
  page: whole(undefined, 1, 100_000),
  /** The start and the number of stops of the marked cell. */
  from: QUERY.start,
  length: QUERY.stops,
  /** The case that is on show in “Wins and losses”, as a hash of its real trips. */
  case: text(undefined),
};

/** The routes that a link to Compare holds itself. */
const LINKED_ROUTES = {
  /** A real trip, beside someone else's route for it and the name of their method. */
  truth: placeList,
  route: placeList,
  by: text(undefined),
  /** Which of the city's trips `truth` is, counted from 0. It matters only where several trips took the same route. */
  trip: whole(undefined, 0, 1e9),
  protocol: RESULTS.protocol,
};

const LEARN = {
  method: EXPLORE.method,
  source: EXPLORE.source,
  pruned: SEARCH.pruned,
  view: oneOf(['lesson', 'workbench', 'mirror', 'exercise', 'code', 'homework', 'marking'], 'lesson'),
  chapter: oneOf(CHAPTER_IDS, 'scores'),
  /** Which of the chapter's formulas is open, counted from 1. */
  formula: whole(undefined, 1, 9),
  /** The rule in the chapter on rules, and the number of the place that it names. The start is place 1. */
  need: oneOf(['visit', 'finish'], 'visit'),
  needed: whole(undefined, 2, 99),
  /** Only the chapters that list Viterbi needs. */
  short: flag(),
  example: oneOf([...EXAMPLE_IDS, 'own'], 'town'),
  /** A lecturer's own example. teaching/own/link-text.ts reads it. */
  own: text(undefined),
  /** The workbench shows the controls for an example's shape. */
  edit: flag(),
  /** How many of an HMM's best state sequences are listed. */
  best: whole(undefined, 1, 8),
  /** Released links have this in place of `best`. It sets only how many are on show, so their steps stay the same. */
  readings: whole(5, 1, 8),
  /** What the worksheet is about. Without it, a lecturer's own example if that is chosen, and otherwise the seed. */
  sheet: oneOf(['seed', 'example'], undefined),
  seed: whole(1, 0, 999_999_999),
  task: oneOf(TASK_IDS, 'viterbi'),
  /** A link for a class. It hides our solutions and the worksheet's answer key. */
  assigned: flag(),
  /** A student's first failure. teaching/homework/failure-link.ts reads it. */
  failure: text(undefined),
  /** Someone's code, which is shown but not run. sandbox/code-text.ts reads it. */
  code: text(undefined),
  message: single(OPENING.message, `text of 1 to ${MOST_BYTES} bytes`, (value) =>
    isSendable(value) ? value : undefined,
  ),
  noise: decimal(OPENING.noise, 0, MOST_NOISE),
  draw: whole(OPENING.draw, 0, 999_999),
  flip: numberList,
  /** With this, error correction shows its simulation, of so many frames at each signal-to-noise ratio. */
  frames: whole(undefined, 100, 1_000_000),
};

/** The worksheet shows its answer key. A link to another view must not pass that on to a class. */
const KEY = { answers: flag() };

/** The numbers that were typed over an example's own. */
const EDITS = { scores: text(undefined) };

const DATA = {
  /** Opens the screen with the cursor in the search for a town. */
  find: flag(),
  /** The place whose visitors are on show. */
  place: text(undefined),
};

export const FIELDS = {
  ...SHARED,
  ...MODES,
  ...QUERY,
  ...SEARCH,
  ...EXPLORE,
  ...TOUR,
  ...PLAN,
  ...SENT,
  ...COMPARE,
  ...LINKED_ROUTES,
  ...RESULTS,
  ...GRID,
  ...CELL,
  ...LEARN,
  ...KEY,
  ...EDITS,
  ...DATA,
};

export type FieldName = keyof typeof FIELDS;

export type LinkState = { [Name in FieldName]: (typeof FIELDS)[Name]['fallback'] } & { screen: Screen };

/** A screen, or the tour. The tour has Explore's address, but fields of its own. */
export type Page = Screen | 'tour';

export function pageOf({ screen, tour }: Pick<LinkState, 'screen' | 'tour'>): Page {
  return screen === 'explore' && tour !== undefined ? 'tour' : screen;
}

/** A group of fields that the same pages use. On other pages they leave the link, and their values are remembered. */
export interface Table {
  id: string;
  fields: FieldName[];
  pages: readonly Page[];
  /** It has separate values for each value of these fields, which come from earlier tables. */
  per?: FieldName[];
  /** These fields keep their values when a field in `per` takes a value that is new. */
  carries?: FieldName[];
  /**
   * What it holds when the user first comes to it, where that is not the fallbacks. A later release may change this,
   * but never a fallback.
   */
  opening?: Partial<LinkState>;
  /** A typed link that gives any of the fields gets none of `opening`, because it would change the answer. */
  opensOnlyEmpty?: true;
  /** The fields that hold a user's own work, and what to call that work in the offer of Undo. */
  work?: [name: string, ...fields: FieldName[]];
}

const namesIn = (fields: Partial<typeof FIELDS>) => Object.keys(fields) as FieldName[];

const OF_ANY_CITY: FieldName[] = ['round', 'hours', 'inarow', 'walk', 'lunch'];
const WHEN: FieldName[] = ['day', 'at'];
const RULES: FieldName[] = ['pin', 'closed', 'end', 'must', 'stay', 'open', ...OF_ANY_CITY];

export const TABLES: Table[] = [
  { id: 'shared', fields: namesIn(SHARED), pages: [...SCREENS, 'tour'] },
  {
    id: 'query',
    fields: namesIn(QUERY),
    pages: ['explore', 'compare'],
    per: ['city'],
    carries: [...OF_ANY_CITY, ...WHEN],
    work: ['rules', ...RULES, 'fewest', 'day'],
  },
  { id: 'explore', fields: namesIn(EXPLORE), pages: ['explore'] },
  { id: 'search', fields: namesIn(SEARCH), pages: ['explore', 'tour', 'compare', 'results'] },
  { id: 'tour', fields: namesIn(TOUR), pages: ['tour'], per: ['city'] },
  {
    id: 'plan',
    fields: namesIn(PLAN),
    pages: ['plan'],
    per: ['city'],
    carries: [...OF_ANY_CITY, ...WHEN],
    work: ['rules', ...RULES, 'day'],
    opensOnlyEmpty: true,
    get opening() {
      return { day: nextDayWith(DEFAULT_AT) };
    },
  },
  { id: 'sent', fields: namesIn(SENT), pages: ['plan'], per: ['city', ...namesIn(WISHES)] },
  {
    id: 'compare',
    fields: namesIn(COMPARE),
    pages: ['compare'],
    work: ['choice of methods', 'methods'],
    opening: { methods: ['viterbi', 'loop-elim', 'greedy', 'list-viterbi'] },
  },
  {
    id: 'linked routes',
    fields: namesIn(LINKED_ROUTES),
    pages: ['compare'],
    per: ['city', 'start', 'stops', 'end', 'round', 'pin'],
  },
  { id: 'results', fields: namesIn({ ...RESULTS, ...GRID }), pages: ['results'] },
  { id: 'cell', fields: namesIn(CELL), pages: ['results'], per: ['city'] },
  { id: 'learn', fields: namesIn(LEARN), pages: ['learn'], work: ['example', 'own'] },
  { id: 'key', fields: namesIn(KEY), pages: ['learn'], per: ['view'] },
  { id: 'edits', fields: namesIn(EDITS), pages: ['learn'], per: ['example'], work: ['numbers', 'scores'] },
  { id: 'data', fields: namesIn(DATA), pages: ['data'], per: ['city'] },
  { id: 'modes', fields: namesIn(MODES), pages: [...SCREENS, 'tour'] },
];

export function tablesOf(link: Pick<LinkState, 'screen' | 'tour'>): Table[] {
  return TABLES.filter(({ pages }) => pages.includes(pageOf(link)));
}

export function fallbacksOf(names: FieldName[]): Partial<LinkState> {
  return Object.fromEntries(names.map((name) => [name, FIELDS[name].fallback]));
}

export function pick<Name extends keyof LinkState>(link: LinkState, names: Name[]): Pick<LinkState, Name> {
  return Object.fromEntries(names.map((name) => [name, link[name]])) as Pick<LinkState, Name>;
}

/** The player is at rest, and shows the answer. */
export const AT_THE_END = fallbacksOf(['step', 'event']);
export const WISH_NAMES = namesIn(WISHES);
export const NO_LINKED_ROUTES = fallbacksOf(namesIn(LINKED_ROUTES));
export const NO_RULES = fallbacksOf([...RULES.filter((name) => name !== 'pin'), 'fewest', 'day']);
