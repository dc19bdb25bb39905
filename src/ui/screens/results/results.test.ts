import { describe, expect, test } from 'vitest';
import { range } from '../../../common/numbers.ts';
import { methodOfCode } from '../../../decoding/own-method.ts';
import { PUBLISHED } from '../../../evaluation/published.ts';
import { testSetOf } from '../../../evaluation/standings.ts';
import { broughtAsCode, broughtInFiles } from '../../state/brought.ts';
import { toLatex } from '../../views/export/latex.ts';
import { boardOf, emptyBoard, entrantsOfFiles, SEVERAL_ROUTES } from './boards.ts';
import { caseRows, everyRoute, evidenceOf, linkOf, pairIn, rankedOn, summaryOf } from './cases.ts';
import { leadOf } from './lead.ts';
import { countsTable, scoreTable } from './tables.ts';

// Each of eight starts has two trips of four stops: one goes round a ring of twelve places, and one goes the other way.
const places = [...'abcdefghijkl'].map((id) => ({ id, name: id }));
const walk = (start, ...steps) => [0, ...steps].map((step) => (start + step + 12) % 12);
const STARTS = range(8);
const tripsFrom = (start) => [walk(start, 1, 2, 3), walk(start, -1, -2, -3)];
const city = {
  id: 'town',
  name: 'Town',
  source: 'imported',
  places,
  trips: STARTS.flatMap(tripsFrom).map((stops) => ({ stops })),
};
const view = { model: 'sr', protocol: 'start-length', pairs: 'distinct', metric: 'pointF1' };
const SWITCHES = { looping: false, published: false, gain: false };

/** Viterbi loops from the first two starts. Greedy has three places of the first trip. */
function runOf({ model = 'sr', starts = STARTS, greedy = [1, 2, 6], c = 10 } = {}) {
  const folds = starts.map((start) => ({
    ...{ start, length: 4, loops: start < 2, c },
    predictions: {
      viterbi: { stops: start < 2 ? walk(start, 1, 0, 1) : walk(start, ...greedy) },
      greedy: { stops: walk(start, ...greedy) },
    },
  }));
  return { city: 'town', experiment: { model, methods: ['viterbi', 'greedy'] }, folds };
}

function fileOf(routesFrom, starts = STARTS, method = 'Mine') {
  const ids = (stops) => stops.map((place) => places[place]?.id ?? `x${place}`);
  const routes = starts.flatMap((start) =>
    tripsFrom(start).flatMap((trip) =>
      routesFrom(start).map((route) => ({ method, truth: ids(trip), prediction: ids(route) })),
    ),
  );
  return { name: 'mine.csv', protocol: 'start-length', routes };
}

const boardWith = (runs, ...files) =>
  boardOf(
    city,
    testSetOf(city, 'start-length'),
    { others: [], brought: [], ...runs },
    entrantsOfFiles(broughtInFiles(files, places), 'distinct'),
    'distinct',
  );
const perfect = (start) => [walk(start, -1, -2, -3)];
const half = (start) => [walk(start, -1, 5, 6)];

describe('the headline', () => {
  const leadWith = (...files) => leadOf(boardWith({ main: runOf() }, ...files), view);

  test("names a user's method as it would one of ours", () => {
    expect(leadWith(fileOf(perfect)).what).toBe('Mine is clearly the most accurate on Town.');
    expect(leadWith(fileOf(half))).toMatchObject({
      what: 'Greedy is clearly the most accurate on Town.',
      why: expect.stringMatching(/point F1 of 0\.750: about 75%.*Your method Mine is clearly behind\./),
    });
  });

  test('a method that stands alone is not praised for it', () =>
    expect(leadOf(boardWith({}, fileOf(half)), view).what).toMatch(/^Mine has no other method beside it/));

  test('says when a lead could be chance, and when there is none', () => {
    const same = (start) => [walk(start, 1, 2, 6)];
    expect(leadWith(fileOf((start) => (start === 0 ? perfect(0) : same(start)))).what).toBe(
      'Mine is the most accurate on Town, but its lead over Greedy could be chance.',
    );
    expect(leadWith(fileOf(same)).what).toBe('Greedy and Mine are equally accurate on Town.');
  });

  test.each([
    ['answers only 3 of 8 queries', fileOf(perfect, [0, 1, 2])],
    ['has too few stops in 8 routes', fileOf((start) => [walk(start, 1, 2)])],
  ])('passes over a file that %s, and says why', (fault, file) =>
    expect(leadWith(file)).toMatchObject({
      what: expect.stringMatching(/^Greedy is/),
      why: expect.stringContaining(`Mine has a higher mean, but it ${fault}.`),
    }),
  );

  test('names no best from a cancelled run, or from a faulty file alone', () => {
    const cancelled = leadOf(boardWith({ main: runOf({ starts: [0, 1, 2] }), partial: 'stopped' }), view);
    expect(cancelled.what).toMatch(/stopped early, so it cannot say/);
    expect(cancelled.chart.table.caption).toBe('Accuracy on Town (partial: 3 of 8 queries)');
    expect(cancelled.chart.rows.map(({ rank }) => rank)).toEqual([undefined, undefined]);
    expect(leadOf(boardWith({}, fileOf(perfect, [0, 1])), view).what).toMatch(
      /^No method here can be called the best/,
    );
  });

  test('names every model once there are several, and charts every row with a mark of its own', () => {
    const { what, chart } = leadOf(
      boardWith({ main: runOf(), others: [runOf({ model: 'rank', greedy: [1, 5, 6] })] }),
      view,
    );
    expect(what).toMatch(/^Greedy with Structured SVM is clearly/);
    expect(chart.rows.map(({ name }) => name)).toEqual([
      'Greedy with Structured SVM',
      'Greedy with RankSVM',
      'Viterbi with Structured SVM',
      'Viterbi with RankSVM',
    ]);
    expect(new Set(chart.rows.map(({ look }) => look.color + look.shape)).size).toBe(4);
    expect(chart.table.note).not.toContain('Model for');
  });

  test("quotes only the chosen city's published figures", () => {
    const on = (id, name, more) => leadOf(emptyBoard(id, name, 'start-length'), { ...view, ...more });
    expect(on('glasgow', 'Glasgow').chart.rows[0]).toMatchObject({ name: 'Greedy', score: { mean: 0.751 } });
    expect(on('glasgow', 'Glasgow', { protocol: 'start-end' })).toMatchObject({
      what: 'In the published figures, PoiRank is the most accurate on Glasgow.',
      why: expect.stringContaining('PersTour has a higher mean'),
    });
    expect(on('edinburgh', 'Edinburgh')).not.toHaveProperty('chart');
  });
});

describe('the table', () => {
  test.each([
    [2, 'pointF1', 'all'],
    [3, 'pairF1', 'all'],
    [4, 'pointF1', 'loopQueries'],
    [5, 'pairF1', 'loopQueries'],
  ])("has a view for the paper's Table %i", (number, metric, scope) => {
    const boards = [...PUBLISHED.keys()].map((id) => emptyBoard(id, id, 'start-length'));
    const { caption, rows } = scoreTable(
      boards,
      { ...view, metric },
      { published: true, looping: scope !== 'all', gain: false },
    );
    expect(caption).toMatch(`Table ${number}. `);
    const columns = [...PUBLISHED.values()].map((figures) => Object.values(figures[scope][metric]));
    expect(rows.map(([, ...cells]) => cells.map((cell) => cell.match(/[\d.]+/g).map(Number)))).toEqual(
      range(6).map((row) => columns.map((column) => column[row])),
    );
  });

  test('marks the best, those that cannot be told from it, and faults', () => {
    const { rows, emphasis } = scoreTable(
      [boardWith({ main: runOf() }, fileOf(half), fileOf(perfect, [0, 1], 'Few'))],
      view,
      SWITCHES,
    );
    expect(rows.map((row, index) => [...row, emphasis[index][1]])).toEqual([
      ['Viterbi', '‡ 0.688 ± 0.041', 'underline'],
      ['Greedy', '0.750 ± 0.000', 'bold'],
      ['Mine', '0.500 ± 0.000', undefined],
      ['Few', '‡ 1.000 ± 0.000 (on 2 of 8)', undefined],
    ]);
  });

  test('scores everyone on the queries where Viterbi loops, and gives the improvement there', () => {
    const board = boardWith({ main: runOf() }, fileOf(perfect), fileOf(perfect, [0], 'Few'));
    expect(scoreTable([board], view, { ...SWITCHES, looping: true, gain: true }).rows).toEqual([
      ['Greedy', '50.0%'],
      ['Mine', '100.0%'],
      ['Few', '‡ – (on 1 of 2)'],
    ]);
    expect(countsTable([board], view, false).rows).toEqual([['Town', 16, 12, 8, 8, '25.0%']]);
  });

  test('gives a method one row for all cities, when only one of them has several models', () => {
    const several = boardWith({ main: runOf(), others: [runOf({ model: 'rank' })] });
    const { rows } = scoreTable([several, boardWith({ main: runOf() })], view, { ...SWITCHES, gain: true });
    expect(rows).toEqual([
      ['Greedy with Structured SVM', '9.1%', '9.1%'],
      ['Viterbi with RankSVM', '‡ 0.0%', ''],
      ['Greedy with RankSVM', '9.1%', ''],
    ]);
  });

  test('has a line above the published rows in LaTeX too', () => {
    const osaka = { ...boardWith({ main: runOf() }), id: 'osaka' };
    expect(toLatex(scoreTable([osaka], view, { ...SWITCHES, published: true }))).toMatch(
      /Greedy & .*\n {2}\\hline\n {2}Viterbi, published.*\n {2}LoopElim, published/,
    );
  });

  test("credits our model with our methods alone, and a user's method to its file", () => {
    const captionOf = (board) => /\\caption.*/.exec(toLatex(scoreTable([board], view, SWITCHES)))[0];
    expect(captionOf(boardWith({ main: runOf() }, fileOf(half)))).toContain(
      'Model for Viterbi and Greedy: Structured SVM. From the file mine.csv: Mine.',
    );
    expect(captionOf(boardWith({}, fileOf(half)))).not.toContain('SVM');
    const osaka = { ...boardWith({ main: runOf() }), id: 'osaka' };
    expect(scoreTable([osaka], view, { ...SWITCHES, published: true }).note).toContain(
      'Model for Viterbi and Greedy:',
    );
  });
});

describe('wins and losses', () => {
  const compare = (board, plus, minus) => {
    const pair = pairIn(rankedOn(board, view), plus, minus);
    return { pair, rows: caseRows(pair, view) };
  };

  test('each score is shown with its own trip, and opens in Compare with it', () => {
    const { pair, rows } = compare(boardWith({ main: runOf({ c: 3 }) }, fileOf(half)));
    expect(pair.map(({ name }) => name)).toEqual(['Mine', 'Greedy']);
    const [row] = rows;
    const [[mine], [ours]] = row.answers.map((answer) => evidenceOf(answer, view));
    expect([row.lead, mine.score, ours.score]).toEqual([-0.25, 0.5, 0.75]);
    expect([ours.trip, mine.trip]).toEqual(tripsFrom(0));
    const both = {
      screen: 'compare',
      holdout: true,
      c: 3,
      methods: ['greedy'],
      by: 'Mine',
      route: [...'alfg'],
    };
    expect(linkOf(pair, row, 0, mine, view)).toMatchObject({ ...both, truth: [...'alkj'] });
    expect(linkOf(pair, row, 1, ours, view)).toMatchObject({ ...both, truth: [...'abcd'] });
  });

  test('a route that is equally far from two trips is shown with the one that its rival found', () => {
    const truths = [
      [0, 1, 2],
      [0, 3, 4],
    ];
    const [mine, rival] = [
      [0, 5, 6],
      [0, 4, 3],
    ].map((route) => ({ truths, routes: [route] }));
    expect(evidenceOf(mine, view)[0].trip).toEqual([0, 1, 2]);
    expect(evidenceOf(mine, view, rival)[0].trip).toEqual([0, 3, 4]);
    expect(evidenceOf({ truths, routes: [[0, 1, 6]] }, view, rival)[0].trip).toEqual([0, 1, 2]);
  });

  test('the trip behind a number follows the metric', () => {
    // The route has more places of the first trip, and more of the second in the right order.
    const answer = {
      truths: [
        [0, 4, 3, 2, 1],
        [0, 1, 2, 3, 9],
      ],
      routes: [[0, 1, 2, 3, 4]],
    };
    const tripFor = (metric) => evidenceOf(answer, { ...view, metric })[0].trip;
    expect([tripFor('pointF1'), tripFor('pairF1')]).toEqual(answer.truths.slice(0, 2));
  });

  test('several routes for a query score their mean, each is shown, and the rule is stated', () => {
    const board = boardWith(
      { main: runOf() },
      fileOf((start) => [...perfect(start), walk(start, 1, 5, 6).with(3, 99)]),
    );
    const [answer] = compare(board).rows[0].answers;
    expect([answer.pointF1, ...evidenceOf(answer, view).map(({ score }) => score)]).toEqual([0.75, 1, 0.5]);
    expect(leadOf(board, view).chart.table.note).toContain(SEVERAL_ROUTES);
    expect(leadOf(boardWith({ main: runOf() }), view).chart.table.note).not.toContain(SEVERAL_ROUTES);
    expect(everyRoute(board.entrants.slice(2), view).rows[1].slice(6, 9)).toEqual([
      'a > b > f > x99',
      0.5,
      'a > b > c > d',
    ]);
  });

  test('a part of the city gives no verdict', () => {
    const summaryOn = (starts) => {
      const { pair, rows } = compare(boardWith({ main: runOf() }, fileOf(perfect, starts)));
      return summaryOf(pair, rows, view, 8);
    };
    expect(summaryOn(STARTS)).toMatchObject({
      what: 'Mine loses to Greedy on 0 of 8 queries, and wins on 8.',
      why: expect.stringContaining('clearly ahead'),
    });
    expect(summaryOn([0, 1, 2]).why).toMatch(/\]\. That is no verdict on the city, which has 8 queries\.$/);
  });
});

describe("a user's code and model", () => {
  const [code] = broughtAsCode([methodOfCode('Mine', 'first')]);
  const scores = { id: 'a', name: 'shops.jsonl', set: { kind: 'scores', name: 'shops', answers: [] } };
  const [model] = broughtInFiles([scores], places);
  function measured(settings) {
    const run = runOf(settings);
    for (const { start, predictions } of run.folds)
      Object.assign(predictions, {
        [code.key]: { stops: half(start)[0], ms: 4 },
        [`${model.key}:ilp`]: { stops: perfect(start)[0] },
        [`${model.key}:beam`]: { stops: half(start)[0] },
      });
    return run;
  }
  const runs = { main: measured(), others: [measured({ model: 'rank' })] };
  const yours = (...brought) => boardWith({ ...runs, brought }).entrants.filter(({ ours }) => !ours);

  test('are rows of the runs that measured them, under the name of their model', () => {
    expect(yours(code, model).map(({ name }) => name)).toEqual([
      'Mine with Structured SVM',
      'Beam with shops',
      'ILP with shops',
      'Mine with RankSVM',
    ]);
    const { what, chart } = leadOf(boardWith({ main: runs.main, brought: [code, model] }), view);
    expect(what).toMatch(/^ILP with shops is clearly/);
    expect(chart.rows.map(({ name }) => name)).toContain('Beam with shops');
    expect(chart.table.note).toContain(
      'From the file shops.jsonl: the model shops. From code written in Learn: Mine with Structured SVM.',
    );
  });

  test("Compare runs a user's model on its own scores, and any other link leaves that model", () => {
    const ranked = rankedOn(boardWith({ ...runs, brought: [code, model] }), view);
    const linkFor = (plus, minus) => {
      const pair = pairIn(ranked, plus, minus);
      const [row] = caseRows(pair, view);
      return linkOf(pair, row, 0, evidenceOf(row.answers[0], view)[0], view);
    };
    expect(linkFor('file:shops:ilp', 'greedy')).toMatchObject({
      scored: 'shops',
      model: 'sr',
      methods: ['ilp', 'sr:greedy'],
      route: [],
    });
    expect(linkFor('greedy', 'rank:greedy')).toMatchObject({
      scored: undefined,
      methods: ['greedy'],
      by: 'Greedy with RankSVM',
    });
  });

  test('lose their figures when the code changes, or the file is replaced', () => {
    const changed = broughtAsCode([methodOfCode('Mine', 'second')]);
    expect(yours(...changed, ...broughtInFiles([{ ...scores, id: 'b' }], places))).toEqual([]);
  });
});

test('no two methods share a name, and none from a file can pass for ours', () => {
  const routes = ['Greedy with RankSVM', 'Mine'].map((method) => ({
    method,
    truth: ['a'],
    prediction: ['a'],
  }));
  const files = ['one.csv', 'two.csv'].map((name) => ({ name, routes, protocol: 'start-end' }));
  expect(broughtInFiles(files, []).map(({ name }) => name)).toEqual([
    'Greedy with RankSVM (one.csv)',
    'Mine',
    'Greedy with RankSVM (two.csv)',
    'Mine (two.csv)',
  ]);
});
