import { writeDesign } from '../src/teaching/own/link-text.ts';
import { button, expect, exported, field, press, region, sentence, test } from './fixtures.ts';

const GENOME = {
  ...{ kind: 'hmm', title: 'GC content', names: ['H', 'L'], required: [], sentence: false },
  spots: [
    [0, 0.95],
    [0.5, 0.25],
  ],
  alphabet: [...'ACGT'],
  seen: [2, 2, 1, 0, 1, 3, 2, 0, 0],
  values: [0.5, 0.5, 0.5, 0.5, 0.4, 0.6, 0.2, 0.3, 0.3, 0.2, 0.3, 0.2, 0.2, 0.3],
};
const bench = (rest, changes = {}) =>
  `/#/learn?v=1&view=workbench&example=own&own=${writeDesign({ ...GENOME, ...changes })}&${rest}`;

/** Whether any element of the first kind covers any of the second. */
const covers = (page, ...selectors) =>
  page.evaluate((both) => {
    const [ones, others] = both.map((selector) =>
      [...document.querySelectorAll(selector)].map((element) => element.getBoundingClientRect()),
    );
    return ones.some((a) =>
      others.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
    );
  }, selectors);

async function pasteInto(page, label, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await field(page, label).press('ControlOrMeta+v');
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a four-state HMM with six observations is entered, presented, shared and set as a worksheet', async ({
  page,
  context,
}) => {
  await page.goto('/#/learn?view=workbench&method=list-viterbi');
  await page.getByRole('link', { name: 'Make your own example' }).click();
  await button(page, 'A new hidden Markov model').click();
  await field(page, 'Observations').fill('hum hum knock knock quiet hum');
  await press(page, 'Enter');
  await pasteInto(
    page,
    'State 1 to State 1',
    '\tGood\tWorn\tBroken\tOff\nGood\t0,7\t0,3\t0\t0\nWorn\t0\t0,6\t0,4\t0\nBroken\t0\t0\t0,2\t0,8\nOff\t0,9\t0\t0\t0,1\n',
  );
  await pasteInto(page, 'Good emits hum', '0,9\t0,1\t0\n0,5\t0,5\t0\n0\t0,8\t0,2\n0\t0\tone\n');
  await expect(field(page, 'Off emits quiet')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Off emits quiet').fill('1');
  await pasteInto(page, 'Prior Good', '1\t0\t0\t0');
  // 0.9 × (0.7 × 0.9) × (0.3 × 0.5) × (0.4 × 0.8) × (0.8 × 1) × (0.9 × 0.9)
  const best = /Good → Good → Worn → Broken → Off → Good.*0\.0176/;
  await expect(region(page, 'Readings').getByRole('listitem').first()).toContainText('0.0176');

  const handle = button(page, 'Move Good');
  const before = await handle.boundingBox();
  await handle.press('ArrowRight');
  await expect.poll(async () => (await handle.boundingBox()).x).toBeGreaterThan(before.x);
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(before.x + 60, before.y + 70);
  await page.mouse.up();
  await expect.poll(async () => (await handle.boundingBox()).y).toBeGreaterThan(before.y + 40);

  await page.getByRole('link', { name: /^Done/ }).click();
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link to this view').inputValue();
  await press(page, 'Escape');
  await button(page, 'Present').click();
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(sentence(page)).toContainText('First, a backward pass');
  await press(page, 'End');
  await expect(sentence(page)).toContainText('The best has 0.0176');

  const student = await context.newPage();
  await student.goto(link);
  await expect(sentence(student)).toContainText('First, a backward pass');
  await press(student, 'End');
  await expect(
    region(student, /^The \d sequences/)
      .getByRole('listitem')
      .first(),
  ).toContainText(best);
  await student.getByRole('link', { name: 'Worksheet' }).click();
  await expect(student.locator('.worksheet')).toContainText('hum, hum, knock, knock, quiet, hum');
  await expect(student.locator('.worksheet')).not.toContainText('0.0176');
  await button(student, 'Answer key').click();
  await expect(student.locator('.answer-line')).toContainText(best);
});

test("a changed town drives the lesson, and the tagger's rule explains what it rejects", async ({ page }) => {
  await page.goto('/#/learn?view=workbench&edit=1');
  await field(page, 'Name of place 1').fill('Abbey');
  await press(page, 'Enter');
  await expect(page.getByText('Two places cannot both be called “Abbey”.')).toBeVisible();
  await field(page, 'Name of place 1').fill('Hotel');
  await page.getByRole('link', { name: 'Lesson' }).click();
  await expect(sentence(page)).toContainText('Hotel');

  await page.goto('/#/learn?view=workbench&example=tagging&method=list-viterbi');
  await expect(region(page, 'Readings').getByRole('listitem')).toContainText([
    /plan Noun.*Rejected: it has no Verb/,
    /Rejected/,
    /plan Verb.*Chosen/,
  ]);
  await expect(sentence(page)).toContainText('Sequence 3 is the first that keeps the rule');
});

test('the trellis of nine observations shows every value, and one that cannot says so', async ({ page }) => {
  const values = page.locator('.trellis .badge');
  await page.goto(bench('method=viterbi&present=1'));
  await expect(values).toHaveCount(18);
  await expect(values.last()).toHaveText('4.25×10⁻⁸');
  expect(String(await exported(page, 'Export picture: Trellis', 'Picture as SVG'))).toContain('>4.25<');

  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(bench('method=viterbi'));
  await expect(page.getByRole('banner')).toBeVisible();
  await expect(values).toHaveCount(18);
  expect(await covers(page, '.tally .adds', '.tally .before')).toBe(false);
  await page.goto(bench('method=list-viterbi&step=13'));
  await expect(page.locator('.trellis .flag')).toBeVisible();
  expect(await covers(page, '.trellis .flag', '.trellis .parent text')).toBe(false);
  await page.goto(bench('method=viterbi', { seen: [...GENOME.seen, 0, 1, 2] }));
  await expect(page.locator('.trellis')).toContainText('The values do not fit');
});

test('the sums beside the trellis say which state they reach', async ({ page }) => {
  await page.goto(bench('method=viterbi&step=3', { seen: [2, 2, 1, 0] }));
  await expect(page.locator('.trellis')).toContainText('ways to reach H');
});

test('no name on the map covers a step from a state to itself', async ({ page }) => {
  await page.goto(bench('method=viterbi&step=7', { names: ['High GC level', 'Low GC'] }));
  await expect(page.locator('.route-layer .label')).toHaveCount(2);
  expect(await covers(page, '.route-layer .label text', '.route-layer .arrow.option .shaft')).toBe(false);
});

test("a released link's `readings` sets how many are on show, and its run keeps its steps", async ({
  page,
}) => {
  await page.goto(bench('method=list-viterbi&readings=3&step=9999'));
  await expect(sentence(page)).toContainText('That makes 5 sequences');
  await page.goto(bench('method=list-viterbi&readings=3&edit=1'));
  await expect(page.locator('ol.readings > li')).toHaveCount(3);
});

test('the number of readings sets the run and the worksheet, whose boxes have room for every set', async ({
  page,
}) => {
  await page.goto(bench('method=list-viterbi&edit=1'));
  await region(page, 'Readings').getByRole('combobox').selectOption('The best 3');
  await page.getByRole('link', { name: /^Done/ }).click();
  await expect(sentence(page)).toContainText('First, a backward pass');
  await press(page, 'End');
  await expect(sentence(page)).toContainText('That makes 3 sequences');

  await page.getByRole('link', { name: 'Worksheet' }).click();
  await expect(page.locator('.worksheet')).toContainText('List the best 3 sequences');
  const rows = page.locator('.heap-table tbody tr');
  await expect(rows).toHaveCount(3);
  const blank = await rows.first().boundingBox();
  await button(page, 'Answer key').click();
  await expect(rows.first().locator('div')).toHaveCount(9);
  expect(blank.height).toBe((await rows.first().boundingBox()).height);

  await page.getByRole('link', { name: 'Workbench' }).click();
  await button(page, 'Share').click();
  await expect(page.getByLabel('Link to this view')).not.toHaveValue(/answers/);
  await expect(page.getByRole('link', { name: 'Worksheet' })).not.toHaveAttribute('href', /answers/);
});
