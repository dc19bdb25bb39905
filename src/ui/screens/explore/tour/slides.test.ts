import { expect, test } from 'vitest';
import { STREET } from '../../../../../test/street.ts';
import { london } from '../../../../cities/london/london.ts';
import { townOf } from '../../../../cities/stays.ts';
import { record } from '../../../../decoding/record.ts';
import { problemOf, train } from '../../../../models/registry.ts';
import { findPlans } from '../../../../planning/plans.ts';
import { pointsFormatter } from '../../../narration/formatter.ts';
import { lastSlide, verdictOn } from './last-slide.ts';
import { evidenceNote, slidesOf, TOUR_METHODS } from './slides.ts';

test.each([
  [8, 4, 'The plan sees 1 more sight and walks 1.0 km less'],
  [9, 5, 'The plan sees 2 more sights'],
  [7, 4.9, 'The plan walks 0.1 km less'],
  [8, 6, 'The plan sees 1 more sight, but walks 1.0 km more'],
  [5, 2, 'The plan walks 3.0 km less, but sees 2 fewer sights'],
  [7, 5, 'Here the plan gains nothing'],
  [7, 5.5, 'Here the obvious way wins: it walks 0.5 km less'],
  [6, 5, 'Here the obvious way wins: it sees 1 more sight'],
  [6, 6, 'Here the obvious way wins: it sees 1 more sight and walks 1.0 km less'],
])('a plan of %d sights and %d km, against 7 sights and 5 km: %s', (sights, km, verdict) => {
  expect(verdictOn({ sights, km }, { sights: 7, km: 5 })).toBe(verdict);
});

test("London's last slide tells a gain, a trade and a tie as they are", () => {
  const city = london();
  const start = city.places.findIndex(({ id }) => id === 'british-museum');
  const [gain, trade, tie] = [8, 4, 5].map((hours) => {
    const request = { start, length: 28, shortest: 2, hours };
    const { routes, proven } = findPlans(townOf(city), train('plan', city), request, () => undefined);
    return lastSlide(city, request, routes[0].stops, proven);
  });
  expect(gain.pictures).toMatchObject([
    { sights: 7, km: 8.6 },
    { sights: 8, km: 5.4 },
  ]);
  expect(gain.title).toBe('The plan sees 1 more sight and walks 3.2 km less');
  expect(gain.text).toMatch(/leaves out Tower Bridge, and adds Piccadilly Circus and St James's Park/);
  expect(trade.title).toMatch(/less, but sees 1 fewer sight$/);
  expect(tie.title).toBe('Here the plan gains nothing');
  expect([gain, trade, tie].map(({ wins }) => wins)).toEqual([true, false, false]);
});

test("the obvious walk's locked doors are counted and marked, and are no sights", () => {
  const timetable = { from: '2030-06-03', places: [null, { spans: [] }, null, null, null, null] };
  const request = { start: 0, length: 6, hours: 2.5, day: '2030-06-03', timetable };
  const { title, pictures } = lastSlide(STREET.city, request, [0, 2, 4], true);
  expect(pictures[0]).toMatchObject({ stops: [0, 1, 2], sights: 2, locked: 1 });
  expect(pictures[0].name).toContain('(1 locked door)');
  expect([...pictures[0].scene.notes]).toEqual([[1, '(locked door)']]);
  expect(title).toMatch(/^The plan sees 1 more sight/);
});

test('a plan that is not proven best says so', () => {
  const noteOf = (proven) => lastSlide(STREET.city, { start: 0, length: 6, hours: 2 }, [0, 1], proven).note;
  expect(noteOf(false)).toContain('a better plan may exist');
  expect(noteOf(true)).not.toContain('a better plan');
});

test('an accuracy is quoted only for the city and the model that it was measured on', () => {
  const toronto = { ...london(), id: 'toronto', name: 'Toronto', source: 'flickr' };
  expect(evidenceNote(toronto, 'sr')).toMatch(/test on Toronto, 75%.*76%/);
  for (const [city, model, words] of [
    [london(), 'sr', 'simulated'],
    [STREET.city, 'nearby', 'has no trips'],
    [{ ...toronto, id: 'melbourne' }, 'sr', 'Results'],
    [{ ...toronto, edited: true }, 'sr', 'Results'],
    [toronto, 'markov', 'Results'],
  ]) {
    expect(evidenceNote(city, model)).toContain(words);
    expect(evidenceNote(city, model)).not.toMatch(/\d/);
  }
});

async function storyOn(city, id, query) {
  const model = train(id, city);
  const problem = problemOf(model, query);
  const runs = await Promise.all(TOUR_METHODS.map(async (method) => [method, await record(method, problem)]));
  const format = pointsFormatter(
    model,
    city.places.map(({ name }) => name),
  );
  return { runs, slides: slidesOf(city, id, [], Object.fromEntries(runs), format) };
}

test('the search shows the points that it gains, and admits a longer walk', async () => {
  const city = london();
  const start = city.places.findIndex(({ id }) => id === 'tower-of-london');
  const { text, pictures, note } = (await storyOn(city, 'sr', { start, length: 5 })).slides[4];
  const [greedy, search] = pictures.map(({ points }) => parseInt(points));
  expect(search).toBeGreaterThan(greedy);
  expect(text).toMatch(new RegExp(`earns ${search} points instead of ${greedy}, but it walks further`));
  expect(note).toContain('not a measure of distance');

  const { slides } = await storyOn(city, 'sr', { start, length: 6 });
  expect(slides[2].pictures.map(({ points }) => points)).toEqual([expect.any(String), undefined]);
});

test.each([
  ['London', london(), 'sr', 5],
  ['a town with no trips', STREET.city, 'nearby', 5],
  ['a tour too short to loop', STREET.city, 'nearby', 2],
])(
  'each slide on %s has one sentence, and only its note gives the name of its method',
  async (_, city, id, length) => {
    const { runs, slides } = await storyOn(city, id, { start: 0, length });
    const naming = /On the other screens, “.*” is called (.*?)\./;
    expect(slides.map(({ note }) => naming.exec(note)?.[1])).toEqual([
      undefined,
      'Viterbi',
      'LoopElim',
      'Greedy',
      'Branch and bound',
    ]);
    expect(slides).toHaveLength(5);
    for (const { title, text, note } of slides) {
      expect(text).toMatch(/^[^.?]+\.$/);
      expect([title, text, note.replace(naming, '')].join()).not.toMatch(
        /Viterbi|Greedy|LoopElim|bound|%|undefined/,
      );
    }
    const { stops } = runs[0][1].routes[0];
    expect(slides[1].title.includes('circles')).toBe(new Set(stops).size < length);
  },
);
