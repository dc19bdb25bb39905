import { execFileSync } from 'node:child_process';
import { button, chooseFiles, exported, expect, field, region, sentence, test } from './fixtures.ts';

const QUERY = 'start=big-ben&stops=3';
const cli = (...args) => String(execFileSync('node', ['dist/lib/cli/main.js', ...args], { maxBuffer: 1e8 }));
const linesOf = (values) => values.map((value) => JSON.stringify(value)).join('\n');

const addFiles = (page, files) => chooseFiles(page, files, 'Add your predictions');

let known;
const problems = () =>
  (known ??= cli('problems', '--city', 'london', '--model', 'markov')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)));

/** Takes the places with the highest stop scores, and looks at no step. */
function byStopScore({ id, start, length, unary }) {
  const others = [...unary.keys()].filter((place) => place !== start && unary[place] !== null);
  return { id, routes: [[start, ...others.sort((a, b) => unary[b] - unary[a]).slice(0, length - 1)]], ms: 7 };
}

test("the app saves the command line's problems", async ({ page }) => {
  await page.goto('/#/results?model=markov');
  const saved = String(await exported(page, 'Options', /^Save this city's problems/));
  const outline = ({ id, start, length, heldOut, placeIds }) => ({ id, start, length, heldOut, placeIds });
  expect(
    saved
      .trim()
      .split('\n')
      .map((line) => outline(JSON.parse(line))),
  ).toEqual(problems().map(outline));
});

test("a decoder's answers are a method on their city, and outlast a reload", async ({ page }) => {
  const [first, ...others] = problems().map(byStopScore);
  await page.goto('/#/results?model=markov');
  await addFiles(page, { 'mine.jsonl': linesOf([first, ...others, first, { id: 'nobody', routes: [] }]) });
  const file = page.getByRole('listitem', { name: 'mine.jsonl' });
  await expect(file).toContainText(/is repeated.*"nobody" is unknown/);
  await expect(file).toContainText(/7(\.0)? ms on average, which is not comparable/);
  await expect(page.locator('.interval-row')).toContainText(['mine']);
  await button(file, 'Run this').click();
  await expect(file).toContainText(/is \d+ points behind on average/, { timeout: 150_000 });
  await button(page, 'By length').click();
  await expect(region(page, /^Figure 4/)).toContainText('mine (not comparable)');
  await page.goto('/#/results?model=markov&grid=point-f1&plus=file:mine&minus=greedy');
  await expect(sentence(page)).toContainText(/^Of 135 queries, mine is ahead in \d+ and Greedy in \d+/);
  await page.getByRole('grid').focus();
  await page.keyboard.press('Enter');
  await expect(sentence(page)).toContainText(/close(st)? to the simulated trip/);

  await page.goto(`/#/compare?model=markov&${QUERY}&methods=greedy,own-mine`);
  await page.reload();
  await expect(region(page, 'mine')).toContainText(/loop-free.*points/);
  await expect(page.locator('.notice')).toHaveCount(0);
  await button(page, 'Details').click();
  await button(page, 'Ten best routes').click();
  await field(page, 'By').selectOption({ label: 'mine' });
  await expect(region(page, 'The routes that mine lists').getByRole('listitem')).toHaveCount(1);
  await button(page, 'Details').click();
  await field(page, 'Stops').fill('20');
  await expect(region(page, 'mine')).toContainText('no answer to this query');
  await button(page, /^Go to the nearest answer: Big Ben/).click();
  await expect(region(page, 'mine')).toContainText('loop-free');

  await page.goto(`/#/explore?${QUERY}`);
  await page.reload();
  await button(page, 'More methods').click();
  await button(page, /^mine/).click();
  await expect(page.locator('[data-method=own-mine] .score')).toHaveText(/\d/);
});

test("a model's answers are a model on their city, which our decoders run on", async ({ page }) => {
  const onlyHarrods = ({ id, placeIds }) => ({
    id,
    unary: placeIds.map((place) => (place === 'harrods' ? 9 : 0)),
    pairwise: placeIds.map((_, from) => placeIds.map((__, to) => (from === to ? null : 0))),
  });
  await page.goto('/#/data');
  await chooseFiles(page, { 'shops.jsonl': linesOf(problems().map(onlyHarrods)) });
  await field(page, 'Model').selectOption('popularity');
  await button(page, 'Options').click();
  await page.getByRole('checkbox', { name: 'List Viterbi', exact: true }).uncheck();
  await page.getByRole('checkbox', { name: 'Reorder', exact: true }).check();
  await page.keyboard.press('Escape');
  await button(page, 'Run this').click();
  await expect(button(page, 'Run again')).toBeVisible({ timeout: 150_000 });
  await page.reload();
  await button(page, 'Table').click();
  for (const method of ['Greedy', 'Beam', 'Reorder'])
    await expect(page.getByRole('row', { name: `${method} with shops` })).toBeVisible();

  await page.goto('/#/results?model=popularity&show=queries&plus=file:shops:greedy&minus=greedy');
  await expect(sentence(page)).toContainText('Greedy with shops loses to Greedy with Popularity');
  await region(page, 'Greedy with shops').getByRole('link', { name: 'Open in Compare' }).click();
  await expect(region(page, 'Greedy with Popularity')).toContainText('point F1 ');
  await button(region(page, 'Greedy with shops'), 'Ask about Harrods').press('Enter');
  await expect(page.getByRole('dialog')).toContainText(
    /Why is it stop 2 for Greedy with shops.*adds 9 points/,
  );
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  await page.getByRole('link', { name: 'Watch our methods on it' }).click();
  await expect(sentence(page)).toContainText('Use ');
  await expect(region(page, / with shops$/)).toHaveCount(4);
  await expect(region(page, 'Simulated trip')).toHaveCount(0);
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  await expect(button(page, 'Run again')).toBeVisible();
  await expect(field(page, 'Model')).toHaveValue('popularity');

  await page.goto(`/#/explore?${QUERY}&method=greedy`);
  await button(page, 'Options').click();
  await field(page, 'Model').selectOption({ label: 'shops (your file)' });
  await expect(page.locator('.tally .slot').nth(1)).toContainText(/Harrods\+9/);
  await page.goto('/#/explore?start=big-ben&stops=20&scored=shops&method=greedy');
  await expect(page.locator('.notice')).toContainText('has no scores for that query. This is the nearest');
  await expect(sentence(page)).toContainText('Greedy');

  // A plan is explained by the planner's model.
  await page.getByRole('link', { name: 'Plan', exact: true }).click();
  await page.getByRole('link', { name: 'How was this found?' }).click();
  await expect(page).toHaveURL(/explore\?.*model=plan/);
  await expect(page).not.toHaveURL(/scored=/);
});

test('answers to a homework or to another city are refused, with the cause', async ({ page }) => {
  await page.goto('/#/results');
  await addFiles(page, {
    'homework.jsonl': linesOf([{ id: 'greedy/1/1', routes: [] }]),
    'elsewhere.jsonl': linesOf([{ id: '0123abcd/sr/start-length/0-2', routes: [[0, 1]] }]),
  });
  await expect(page.getByRole('alert')).toContainText(
    /homework is marked in Learn.*a city that this browser does not have/,
  );
});

test('code that was written in Learn can be measured in Results', async ({ page }) => {
  await page.goto('/#/learn?view=homework&task=greedy');
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await page.keyboard.insertText('export default ({ start }) => [start, start === 0 ? 1 : 0];');
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  await field(page, 'Model').selectOption('markov');
  await button(page, 'Run this').click();
  await expect(page.locator('.interval-row')).toContainText(['has too few stops'], { timeout: 150_000 });
});
