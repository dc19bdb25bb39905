import { count } from '../../../../common/format.ts';
import { largestFirst, PAPER, PLUS, symbolsOf, tex, type Formula, type Row } from './formula.ts';
import { cellsOf, termsOf, type Town } from './terms.ts';

/** A row for each stop: the step into it, and the stop itself. */
export function stopRows(town: Town, stops: number[]): Row[] {
  const { alpha, beta } = termsOf(town);
  return stops.map((place, t) => ({
    label: `${t + 1}. ${town.format.name(place)}`,
    terms: [t === 0 ? undefined : beta(t, stops[t - 1], place), alpha(t, place)],
  }));
}

export function scoreFormula(town: Town, stops: number[]): Formula {
  const cells = cellsOf(stops);
  return {
    name: 'Route score',
    lines: [
      [
        { tex: 'f(y)', says: 'the score of the route', light: { route: stops, cells } },
        '{}={}',
        {
          tex: tex`\sum_{t=2}^{L}\beta(y_{t-1},y_t)`,
          says: 'the sum of its step scores',
          light: { route: stops },
        },
        PLUS,
        { tex: tex`\sum_{t=1}^{L}\alpha(y_t)`, says: 'the sum of its stop scores', light: { cells } },
      ],
    ],
    meaning:
      'A route y is a list of places. The letter L is their number, and t counts them. Its score f is the sum of a step score β (beta) for each move and a stop score α (alpha) for each stop.',
    given: `Here y is ${town.format.route(stops)}.`,
    columns: [tex`\beta`, tex`\alpha`],
    rows: stopRows(town, stops),
    takes: 'sum',
    result: 'f(y)',
    source: `${PAPER}, Equation 3.`,
  };
}

export function greedyFormula(town: Town, prefix: number[]): Formula {
  const { places, alpha, beta } = termsOf(town);
  const t = prefix.length;
  const columns = [tex`\alpha(q)`, tex`\beta(y_t,q)`];
  const rows = largestFirst(
    places
      .filter((place) => !prefix.includes(place))
      .map((place) => ({
        label: `q = ${town.format.name(place)}`,
        terms: [alpha(t, place), beta(t, prefix[t - 1], place)],
      })),
  );
  const [stop, step] = symbolsOf(columns, rows);
  const unvisited = {
    tex: tex`\operatorname*{arg\,max}_{q\notin y_{1:t}}`,
    says: 'the best place that is not yet visited',
    light: { cells: cellsOf(prefix) },
  };
  return {
    name: "Greedy's choice",
    lines: [['y_{t+1}={}', unvisited, tex`\big[`, stop, PLUS, step, tex`\big]`]],
    meaning:
      'The next stop is the unvisited place q with the largest sum. “arg max” means the place that gives the maximum.',
    given: `Here the route so far is ${town.format.route(prefix)}.`,
    columns,
    rows,
    takes: 'largest',
    result: tex`\max`,
    source: `${PAPER}, section 3.2.`,
  };
}

export function boundFormula(town: Town, stops: number[]): Formula {
  const { prefix, backward } = termsOf(town);
  const t = stops.length - 1;
  const columns = ['f(y_{1:t})', 'r_t(y_t)'];
  const rows = [{ label: `t = ${t + 1}`, terms: [prefix(stops), backward(t, stops[t])] }];
  const [soFar, rest] = symbolsOf(columns, rows);
  return {
    name: 'The bound',
    lines: [
      [tex`\text{bound}={}`, soFar, PLUS, rest],
      [tex`\text{drop the prefix if bound}\le f(\text{incumbent})`],
    ],
    meaning:
      'The bound is the score f of the prefix, plus the backward value r of its last stop. The backward value allows loops, so no loop-free route with this prefix can score more.',
    given: `Here the prefix is ${town.format.route(stops)}.`,
    columns,
    rows,
    takes: 'sum',
    result: tex`\text{bound}`,
    source: `The backward values are those of ${PAPER}, section 5.2. The paper has no branch and bound.`,
  };
}

/** The three parts of list Viterbi's running time, for one search. */
export function workFormula(places: number, length: number, k: number): Formula {
  const rows = [
    { label: 'Backward pass', terms: [{ value: length * places ** 2, says: 'L times m squared' }] },
    { label: 'Splitting sets', terms: [{ value: length * places * k, says: 'L times m times K' }] },
    {
      label: 'The heap',
      terms: [{ value: Math.round(length * k * Math.log2(length * k)), says: 'L K log L K' }],
    },
  ];
  return {
    name: 'The work',
    lines: [[tex`O\big(L\,m^2+L\,m\,K+L\,K\log_2(L\,K)\big)`]],
    meaning:
      'This is roughly how many operations list Viterbi needs for L stops, m places and K routes. The O means that constant factors are left out. When K is large, the first part no longer matters.',
    given: `Here L = ${length}, m = ${places} and K = ${count(k)}.`,
    columns: [tex`\text{operations}`],
    rows,
    takes: 'sum',
    result: tex`\text{in all}`,
    counts: true,
    source: `${PAPER}, section 5.2, after Nilsson and Goldberger (2001).`,
  };
}
