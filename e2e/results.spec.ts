import { Resvg } from '@resvg/resvg-js';
import { london } from '../src/cities/london/london.ts';
import { flickr } from '../test/real-data.ts';
import { WITH_DATA_URL } from './addresses.ts';
import { button, chooseFiles, expect, exported, field, press, region, sentence, test } from './fixtures.ts';

const rowOf = (page, name) => page.locator('.interval-row', { has: page.getByText(name, { exact: true }) });
const evidence = (page) => page.locator('.evidence');
const numbersIn = async (locator) => (await locator.innerText()).match(/\d\.\d+/g).map(Number);

/** List Viterbi takes most of a simple model's run. */
async function runWithoutList(page) {
  await button(page, 'Options').click();
  await page.getByRole('checkbox', { name: 'List Viterbi', exact: true }).uncheck();
  await press(page, 'Escape');
  await button(page, 'Run on London').click();
  await expect(button(page, 'Run again')).toBeVisible({ timeout: 150_000 });
}

test("Results opens on London's answer, and leads from a row to the trips behind its numbers @quick", async ({
  page,
}) => {
  await page.goto('/#/results');
  await expect(sentence(page)).toContainText(
    /^Greedy is the most accurate on London, but its lead over 4 other/,
  );
  await expect(region(page, 'Results')).not.toContainText('Toronto');
  await expect(rowOf(page, 'Viterbi')).toContainText('repeats a place in 80 routes');
  await rowOf(page, 'Branch and bound').click();
  await expect(sentence(page)).toContainText(/^Branch and bound loses to Greedy on \d+ of 135 queries/);

  const cases = region(page, 'Every query');
  await button(cases, 'Stops').click();
  await cases.locator('tbody button').nth(2).click();
  const scores = (await numbersIn(cases.locator('tr:has([aria-pressed=true])'))).slice(0, 2);
  await expect(evidence(page).locator('h3')).toContainText(scores.map((score) => score.toFixed(2)));
  const chosen = page.url();
  // Point F1 is the share of a route's stops that are on its trip, and those are in bold.
  const stops = evidence(page).first().locator('dd').first();
  expect((await stops.locator('b').count()) / (await stops.locator('span').count())).toBeCloseTo(
    scores[0],
    2,
  );

  for (const [side, name] of ['Branch and bound', 'Greedy'].entries()) {
    await evidence(page).nth(side).getByRole('button').click();
    await expect(page.locator('.route-layer')).toHaveAccessibleName(new RegExp(`^${name}: `));
    await evidence(page).nth(side).getByRole('link', { name: 'Open in Compare' }).click();
    const accuracy = region(page, name).locator('.accuracy');
    await expect(accuracy).toContainText('F1');
    expect((await numbersIn(accuracy))[0]).toBeCloseTo(scores[side], 1.9);
    await page.goBack();
    await expect(cases.getByRole('columnheader', { name: 'Stops' })).toHaveAttribute(
      'aria-sort',
      'descending',
    );
  }
  const shown = await evidence(page).locator('dd').allInnerTexts();
  await page.goto('/#/data');
  await page.reload();
  await page.goto(chosen);
  await expect(evidence(page).locator('dd')).toHaveText(shown);
});

test("one table gives each of the paper's, with published rows on request", async ({ page }) => {
  await page.goto('/#/results');
  await button(page, 'Table').click();
  await expect(region(page, /^Table 2/).locator('b')).toHaveText('0.837 ± 0.017');
  await expect(page.getByRole('row', { name: /published/ })).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Published figures' }).check();
  await expect(page.getByRole('row', { name: 'Greedy, published' })).toContainText('0.756 ± 0.024');
  expect(String(await exported(page, /Export Table 2/, 'Table as CSV'))).toMatch(
    /\),greedy,0\.837\d{3,},0\.\d{6,},0,sr,135,.*,best,\r/,
  );
  await button(page, 'Where Viterbi loops').click();
  await field(page, 'Measure').selectOption('pairF1');
  await page.reload();
  await expect(region(page, /^Table 5/).getByRole('row', { name: 'Greedy, published' })).toContainText(
    '0.352 ± 0.032',
  );
  await field(page, 'Show').selectOption('data');
  await expect(region(page, /^Table 1/).getByRole('row', { name: /London/ })).toContainText('59.3%');
});

test('published figures add no other city to one that has its own', async ({ page }) => {
  test.skip(flickr.missing, flickr.reason);
  await page.goto(`${WITH_DATA_URL}#/results?city=glasgow&show=table&published=1`);
  await expect(page.getByRole('columnheader')).toHaveText(['Method', 'Glasgow']);
  await page.getByRole('checkbox', { name: 'Every city' }).check();
  await expect(page.getByRole('columnheader', { name: 'Osaka' })).toBeVisible();
});

test('a city that is not downloaded shows its own published figures, or none', async ({ page }) => {
  await page.goto('/#/results?city=glasgow');
  await expect(sentence(page)).toContainText(
    'In the published figures, Greedy is the most accurate on Glasgow.',
  );
  await expect(rowOf(page, 'Greedy')).toContainText('0.751');
  await expect(button(page, /^Download Glasgow/)).toBeVisible();
  await field(page, 'City').selectOption('edinburgh');
  await expect(button(page, /^Download Edinburgh/)).toBeVisible();
  await expect(page.locator('.interval-row')).toHaveCount(0);
});

test('a run fills in live, names no best if it is cancelled, and survives a reload', async ({ page }) => {
  await page.goto('/#/results?rivals=exact');
  await expect(sentence(page)).toContainText('London has not been measured');
  await button(page, 'Run on London').click();
  await expect(page.getByText(/\d+ of 135 queries, about .* left/)).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(sentence(page)).toContainText('stopped early, so it cannot say which method is best');
  await expect(rowOf(page, 'Greedy')).toContainText(/answers only \d+ of 135 queries/);
  await expect(page.locator('.interval-row.best')).toHaveCount(0);

  await field(page, 'Model').selectOption('markov');
  await runWithoutList(page);
  await expect(rowOf(page, 'Greedy with Structured SVM')).toContainText('0.837');
  const answer = await sentence(page).textContent();
  expect(answer).toMatch(/most accurate on London/);
  await page.reload();
  await expect(sentence(page)).toHaveText(answer);
  await button(page, 'By length').click();
  expect(String(await exported(page, /Export Figure 4/, 'Picture as SVG'))).toMatch(
    /Greedy.*Markov chain.*simulated/,
  );
});

test('the routes that Results saves come back as a complete file with the same scores', async ({ page }) => {
  await page.goto('/#/results');
  const buffer = await exported(page, 'Options', /^Save our routes/);
  await field(page, 'Add your predictions').setInputFiles({ name: 'ours.csv', mimeType: 'text/csv', buffer });
  await expect(rowOf(page, 'sr/greedy')).toContainText('0.837the best');
  await expect(rowOf(page, 'sr/loop-elim')).toContainText('has too few stops in 80 routes');
  await field(page, 'Add your predictions').setInputFiles({
    name: 'bad.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('a,b\n1,2'),
  });
  await expect(page.getByRole('alert')).toContainText(/bad\.csv.*needs the columns/);
});

test('a predictions file goes to the chart, the table, a map and an exported figure', async ({ page }) => {
  const { places, trips } = london();
  const fours = trips
    .filter(({ stops }) => stops.length === 4)
    .map(({ stops }) => stops.map((place) => places[place].id));
  // Swapping the two middle stops keeps every place, and five of the six pairs.
  const rows = fours.map(([a, b, c, d]) => `<b>Swap</b>,${a} ${b} ${c} ${d},${a} ${c} ${b} ${d}`);
  await page.goto('/#/data?model=popularity');
  await chooseFiles(page, {
    'mine.csv': ['method,truth,prediction', rows[0], '<b>Swap</b>,a b,', ...rows.slice(1)].join('\n'),
  });
  await expect(region(page, 'Your methods')).toContainText(/1 row could not be read.*Row 3/);
  await expect(page.getByText('1 row of mine.csv could not be read')).toBeInViewport();
  await expect(field(page, 'Given')).toHaveValue('start-end');
  await page.reload();
  await expect(sentence(page)).toContainText('No method here can be called the best');
  await runWithoutList(page);
  await expect(sentence(page)).toContainText(
    `<b>Swap</b> has a higher mean, but it answers only ${fours.length} of 254 held-out trips.`,
  );

  await button(page, 'Table').click();
  await field(page, 'Measure').selectOption('pairF1');
  await expect(page.getByRole('row', { name: '<b>Swap</b>' })).toContainText(
    `0.833 ± 0.000 (on ${fours.length} of 254)`,
  );
  expect(String(await exported(page, /^Export Pair F1/, 'Table as LaTeX'))).toMatch(
    /Model for Viterbi, [^:<]*: Popularity\. From the file mine\.csv: \\textless/,
  );
  await field(page, 'Show').selectOption('inflation');
  await expect(region(page, /^What inflates/)).toContainText(
    /Only the start and the end right.*Every method is given/,
  );

  await button(page, 'Wins and losses').click();
  await expect(evidence(page).first()).toContainText('<b>Swap</b>: 0.83 in pair F1');
  await evidence(page).first().getByRole('link', { name: 'Open in Compare' }).click();
  await expect(region(page, '<b>Swap</b>')).toContainText(/1\.00.*0\.83/);
  await expect(page.locator('.accuracy')).toHaveCount(3);
  const svg = String(await exported(page, /^Export the comparison/, /for a paper/));
  expect(svg).toMatch(/Simulated trip[^]*&(lt|#60);b&(gt|#62);Swap/);
  expect(new Set(new Resvg(svg).render().pixels).size).toBeGreaterThan(100);
});

test('a released link opens the grid, which fills in, lights a place, and opens a query in Compare', async ({
  page,
}) => {
  await page.goto('/#/compare?v=1&start=big-ben&stops=3&methods=viterbi,list-viterbi&grid=k');
  await expect(page.locator('main.results')).toBeVisible();
  await expect(sentence(page)).toContainText(/^Over 135 queries/);
  await page.getByRole('grid').focus();
  await press(page, 'ArrowRight', 2);
  await expect(page.locator('.lit-row')).toHaveCount(1);
  const pointed = page.locator('.grid-map .pointed');
  const [, k] = /Big Ben, 5 stops.*K = ([\d,]*\d)/.exec(await pointed.innerText());
  expect(String(await exported(page, /Export List Viterbi's K/, 'Table as CSV'))).toMatch(
    new RegExp(`big-ben,Big Ben,5,\\d+,${k.replace(/\D/g, '')},0`),
  );
  await page.getByRole('grid').press('Enter');
  await expect(page).toHaveURL(/#\/compare.*start=big-ben&stops=5/);
  await expect(region(page, 'List Viterbi')).toContainText(new RegExp(`proven best.*\\b${k}\\b`));

  await page.goBack();
  await expect(pointed).toContainText('Big Ben, 5 stops');
  await field(page, 'Colour by').selectOption('point-f1');
  await expect(sentence(page)).toContainText('not complete');
  await button(page, 'Cancel').click();
  await expect(region(page, 'Results')).toContainText(/not complete.*Cancelled/);
});

test('Rows leaves a method out, also after a reload, and the best is then of the others', async ({
  page,
}) => {
  await page.goto('/#/results');
  await button(page, 'Rows').click();
  await page.getByRole('checkbox', { name: 'Greedy', exact: true }).uncheck();
  await expect(page).toHaveURL(/hide=greedy/);
  await page.reload();
  await expect(rowOf(page, 'Beam')).toContainText('the best');
  await expect(rowOf(page, 'Greedy')).toHaveCount(0);
});
