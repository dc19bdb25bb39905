import { Resvg } from '@resvg/resvg-js';
import { london } from '../src/cities/london/london.ts';
import { button, chooseFiles, expect, exported, field, region, test } from './fixtures.ts';

const lead = (page) => region(page, 'Which method should I use?');

/** List Viterbi takes most of a simple model's run. */
async function runWithoutList(page) {
  await button(page, 'Choose methods').click();
  await page.getByRole('checkbox', { name: 'List Viterbi', exact: true }).uncheck();
  await page.keyboard.press('Escape');
  await button(page, /^Run on London/).click();
}

test('Results shows the published tables, fills in live, survives a reload, and opens a query in Compare', async ({
  page,
}) => {
  await page.goto('/#/results');
  await expect(region(page, /^Table 2/).getByRole('row', { name: /Toronto, published/ })).toContainText(
    '0.756 ± 0.024',
  );
  await expect(lead(page)).toContainText(/Use Greedy.*Published accuracy on Toronto/);
  await expect(page.getByRole('checkbox', { name: /Add the ILP \(roughly .* more/ })).not.toBeChecked();
  await expect(button(page, /Download 5 cities/)).toBeVisible();
  await button(page, /^Run on London/).click();
  await expect(page.getByText(/\d+ of 135 queries, about .* left/)).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(region(page, /^Table 2/)).toContainText(/London \(simulated trips\) \(partial: \d+ of 135/);

  await field(page, 'Model').selectOption('markov');
  await runWithoutList(page);
  await expect(region(page, 'Every query')).toBeVisible({ timeout: 150_000 });
  const table = await region(page, /^Table 2/).innerText();
  await page.reload();
  await expect(region(page, /^Table 2/)).toHaveText(table, { useInnerText: true });
  await expect(lead(page)).toContainText(/Use .*: on London/);
  await expect(page.locator('svg.chart:has(.error-bars)')).toHaveCount(7);
  await expect(region(page, /^Paired differences/)).toContainText('within noise');
  expect(String(await exported(page, /Export Table 2/, 'Table as LaTeX'))).toMatch(
    /London \(simulated trips\) & 0\.\d{3} \$\\pm\$/,
  );
  expect(String(await exported(page, /Export Table 2/, 'Table as CSV'))).toMatch(
    /\),greedy,0\.\d{6,},0\.\d{6,},0\r/,
  );
  await expect(page.getByRole('region', { name: 'Experiment' }).locator('.chips')).not.toContainText('ILP');
  expect(String(await exported(page, /Export Figure 4/, 'Picture as SVG'))).toMatch(
    /Greedy.*simulated trips/,
  );

  const line = region(page, 'Every query').locator('tbody tr').first();
  const greedy = (await line.locator('td').nth(7).innerText()).split(' / ').map(Number);
  await line.getByRole('link').click();
  const cells = region(page, /trips of this query/)
    .getByRole('row', { name: /Greedy/ })
    .locator('td');
  await expect(cells).toHaveText([/\d/, /\d/]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect((await cells.allInnerTexts()).map(Number)).toEqual(
    greedy.map((value) => expect.closeTo(value, 1.9)),
  );
});

test('a predictions file goes to a table, to a map, and to an exported figure', async ({ page }) => {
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
  await expect(region(page, 'Your predictions')).toContainText(/1 row could not be read.*Row 3/);
  await expect(page.getByText('1 row of mine.csv could not be read')).toBeInViewport();
  await expect(field(page, 'Given')).toHaveValue('start-end');
  await page.reload();
  const swap = (table) => region(page, table).getByRole('row', { name: '<b>Swap</b>' });
  await expect(swap(/^Pair F1, given/)).toContainText(`0.833 ± 0.000 (on ${fours.length} of 254)`);
  await region(page, /^Pair F1, given/)
    .getByRole('button', { name: 'What inflates this?' })
    .click();
  await expect(region(page, /^What inflates/)).toContainText(
    /Every method is given.*Only the start and the end right0\.5000\.167.*pair F1 of 0\.667/,
  );

  await runWithoutList(page);
  await expect(lead(page)).toContainText('Use <b>Swap</b>: on London it is clearly more accurate');
  await expect(swap(/^Paired differences from Greedy/)).toContainText(new RegExp(`better${fours.length}$`));
  const line = region(page, 'Every held-out trip').locator('tbody tr:has([title])').first();
  const greedy = (await line.locator('td').nth(8).innerText()).split(' / ').map(Number);
  await line.getByTitle(/^Open the route/).click();
  await expect(region(page, '<b>Swap</b>')).toContainText('point F1 1.000, pair F1 0.833');
  await expect(region(page, 'Greedy')).toContainText('point F1');
  const ours = /point F1 ([\d.]+), pair F1 ([\d.]+)/.exec(await region(page, 'Greedy').innerText()).slice(1);
  expect(ours.map(Number)).toEqual(greedy.map((value) => expect.closeTo(value, 1.9)));

  const svg = String(await exported(page, /^Export the comparison/, /for a paper/));
  expect(svg).toMatch(/Simulated trip[^]*&(lt|#60);b&(gt|#62);Swap[^]*Greedy/);
  expect(new Set(new Resvg(svg).render().pixels).size).toBeGreaterThan(100);

  await expect(page.locator('.small-maps > section')).toHaveCount(3);
  await page.goBack();
  const cases = region(page, 'Every held-out trip');
  await expect(cases.getByRole('columnheader', { name: /minus baseline/ })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );
  await button(cases, 'Start').click();
  await cases.getByRole('link').first().click();
  await expect(region(page, 'Greedy')).toBeVisible();
  await page.goBack();
  await expect(cases.getByRole('columnheader', { name: 'Start' })).toHaveAttribute('aria-sort', 'descending');
  await expect(cases.getByRole('heading')).toBeInViewport();
});
