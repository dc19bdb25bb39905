// The listings that a student can follow by hand. test/pseudocode.ts follows them word for word.
import { indented, when, type Line, type Situation } from './lines.ts';

const FORWARD_PASS: Line[] = [
  ['forward(1, q) = α(q), for each place q allowed at stop 1', 'first-column'],
  ['for each later stop t, from left to right, and each place q:', 'forward'],
  ['  for each place p:', 'forward'],
  ['    value of p = forward(t − 1, p) + β(p, q) + α(q)', 'forward'],
  ['  forward(t, q) = the highest value', 'forward'],
  ['  link q at stop t to the p that gave it', 'forward'],
];

const BACKWARD_PASS: Line[] = [
  ['backward(last stop, p) = 0, for each place p', 'first-column'],
  ['for each earlier stop t, from right to left, and each place p:', 'backward'],
  ['  for each place q:', 'backward'],
  ['    value of q = β(p, q) + α(q) + backward(t + 1, q)', 'backward'],
  ['  backward(t, p) = the highest value', 'backward'],
  ['  link p at stop t to the q that gave it', 'backward'],
];

export const VITERBI: Line[] = [
  ...FORWARD_PASS,
  ['at the last stop, take the place with the highest forward value', 'backtrace'],
  ['if there is none: return “no route”', 'no-result'],
  ['let R be the route that the links give, back from that place', 'backtrace'],
  ['return R', 'result'],
];

function judging({ several }: Situation): Line[] {
  return several
    ? [
        ['if R is an answer: keep R', 'pop'],
        ['if enough answers are kept: return them', 'result'],
      ]
    : [['if R is an answer: return R', 'pop', 'result']];
}

function givingUp({ several }: Situation): string {
  return several ? 'return the answers that are kept' : 'return “no route”';
}

/** The two serial algorithms are mirror images. These are the words in which they differ. */
const SIDES = {
  prefix: {
    fixed: 'prefix',
    pass: 'backward',
    passLines: BACKWARD_PASS,
    free: 'after',
    kept: 'before',
    value: "the prefix's score + β(the prefix's last place, q) + α(q) + backward(t, q)",
    best: 'the prefix, then the q with that value, then the links on from q',
  },
  suffix: {
    fixed: 'suffix',
    pass: 'forward',
    passLines: FORWARD_PASS,
    free: 'before',
    kept: 'after',
    value: "forward(t, q) + β(q, the suffix's first place) + the suffix's score",
    best: 'the links back from the q with that value, then q, then the suffix',
  },
};

export function serial(side: keyof typeof SIDES, situation: Situation): Line[] {
  const { fixed, pass, passLines, free, kept, value, best } = SIDES[side];
  const first = side === 'prefix' && situation.start ? 'the start' : 'empty';
  const hopeless = situation.rules ? 'repeats a place or cannot keep the rules' : 'repeats a place';
  return [
    [`fill in the ${pass} values`],
    [`make a set: its ${fixed} is ${first}, and it excludes nothing`],
    ['push this set'],
    ['while the heap is not empty:'],
    ['  pop the set with the highest score, and call it S', 'pop'],
    ['  let R be the best route of S', 'pop'],
    ...indented(judging(situation)),
    [`  for each stop t ${free} the ${fixed} of S:`, 'split'],
    [`    make a set: its ${fixed} is the part of R ${kept} stop t`, 'new-set'],
    ...when(Boolean(situation.pruned), [`    if this ${fixed} ${hopeless}: skip this set`, 'prune']),
    ['    exclude the place that R has at stop t', 'new-set'],
    [`    if this ${fixed} is the same as the ${fixed} of S:`, 'inherit'],
    ['      also exclude every place that S excludes', 'inherit'],
    ['    push this set', 'new-set'],
    [givingUp(situation), 'no-result', 'too-few'],
    ['To push a set:'],
    [`  let t be the stop just ${free} its ${fixed}`],
    ['  for each place q that the set does not exclude:'],
    ...when(situation.pruned === true, [`    if q is in the ${fixed}: skip this place`, 'pass-over']),
    [`    value of q = ${value}`],
    ['  if no place has a value: skip this set, because it is empty'],
    ["  the set's score = the highest value"],
    [`  its best route = ${best}`],
    ['  put the set in the heap'],
    [`To fill in the ${pass} values:`],
    ...indented(passLines),
  ];
}

export function parallel(situation: Situation): Line[] {
  return [
    [`let K be ${situation.several ? 'the number of answers that are wanted' : '1'}`],
    ['repeat:'],
    ['  at stop 1, the list of each allowed place q is one route, q alone, with score α(q)', 'first-column'],
    ['  for each later stop t, from left to right, and each place q:', 'keep'],
    ['    extend each route in the lists of stop t − 1 to q, adding β(its last place, q) + α(q)', 'keep'],
    ['    the list of q at stop t = the K best of these', 'keep'],
    ['  the final list = the K best routes in the lists of the last stop', 'pop'],
    ['  for each route R in the final list that was not judged before, best first:', 'pop'],
    ...indented(indented(judging(situation))),
    [`  if the final list has fewer than K routes: ${givingUp(situation)}`, 'no-result', 'too-few'],
    ['  double K', 'double'],
  ];
}
