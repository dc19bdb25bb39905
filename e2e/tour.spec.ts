import { TEMPLATES } from '../src/ui/screens/data/templates.ts';
import { button, chooseFiles, expect, field, fixTheDay, press, region, row, test } from './fixtures.ts';

const tour = (page) => region(page, 'Tour');
const headline = (page) => tour(page).getByRole('heading', { level: 2 });
const stopsOn = async (page, name) =>
  (await region(page, name).locator('.route-layer').getAttribute('aria-label'))
    .replace(/^.*: |\.$/g, '')
    .split(', then ');

async function tourOf(page, { name, text }) {
  await page.goto('/#/data');
  await chooseFiles(page, { [name]: text });
  await button(page, 'Keep and explore').click();
  await expect(row(page, 'greedy')).toBeVisible();
  await page.getByRole('link', { name: 'One-minute tour' }).click();
  await expect(headline(page)).toHaveText('A day in My city');
}

test.beforeEach(({ page }) => fixTheDay(page));

test('the tour ends on a plan beside the obvious walk, and Plan opens that same walk @quick', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'One-minute tour' }).click();
  await expect(tour(page)).toContainText('443 simulated trips');
  await button(page, 'Next').click();
  await expect(headline(page)).toContainText('goes in circles');
  await expect(region(page, 'The top score')).toContainText(/3 sights[\d.]+ km/);
  await press(page, 'PageDown', 3);
  await expect(region(page, 'Search')).toContainText(/5 sights[\d.]+ km/);
  await expect(region(page, 'Search').getByText(/^\d+ points$/)).toBeVisible();
  await expect(tour(page)).toContainText("London's trips are simulated");
  await press(page, 'PageDown');
  await expect(headline(page)).toHaveText('The plan sees 1 more sight and walks 2.3 km less');
  await expect(region(page, /^The obvious way/)).toContainText('7 sights7.7 km');
  await expect(region(page, 'The plan')).toContainText('8 sights5.4 km');
  const [left, right] = await tour(page)
    .locator('.leaflet-control-scale-line')
    .evaluateAll((bars) => bars.map((bar) => bar.outerHTML));
  expect(left).toBe(right);
  expect(await page.locator('html').evaluate((html) => html.scrollHeight)).toBe(720);

  const planned = await stopsOn(page, 'The plan');
  await button(page, 'Plan your own day').click();
  await expect(page.locator('.plan-options [aria-pressed=true]')).toContainText(/8 sights.*5\.4 km/);
  await expect(page.locator('.day button.visit')).toContainText(planned);
});

test('with fewer hours the tour admits a cost, and its other slides stay as they were', async ({ page }) => {
  await page.goto('/#/explore?tour=6');
  await field(page, 'Hours').fill('4');
  await field(page, 'Hours').blur();
  await expect(headline(page)).toHaveText('The plan walks 1.2 km less, but sees 1 fewer sight');
  await field(page, 'Hours').fill('0.25');
  await field(page, 'Hours').blur();
  await expect(tour(page).getByRole('alert')).toContainText(/No second sight fits.*you have 15 min/);
  await button(page, 'Back').click();
  await expect(region(page, 'Search')).toContainText('5 sights');
});

test('a closed place is on neither walk', async ({ page }) => {
  await page.goto('/#/explore?tour=6');
  expect(await stopsOn(page, /^The obvious way/)).toContain('Big Ben');
  await button(page, 'Close a place').click();
  await field(page, 'Closed').selectOption('big-ben');
  await press(page, 'Escape');
  for (const name of [/^The obvious way/, 'The plan'])
    await expect.poll(() => stopsOn(page, name)).not.toContain('Big Ben');
  await press(page, 'Home');
  await expect(tour(page)).toContainText('Big Ben is closed today');
});

test('from a start with no story, one click gives a length and hours that have one', async ({ page }) => {
  const clearer = tour(page).getByRole('link', { name: /^See a clearer example/ });
  await page.goto('/#/explore?v=1&city=london&start=tower-of-london&stops=5&tour=2');
  await expect(headline(page)).toContainText('is fine');
  await clearer.click();
  await expect(headline(page)).toContainText('goes in circles');
  await expect(clearer).toBeHidden();
  await press(page, 'End');
  await expect(headline(page)).toHaveText('Here the plan gains nothing');
  await clearer.click();
  await expect(headline(page)).toHaveText(/^The plan [^,]*$/);
  await expect(clearer).toBeHidden();
});

for (const wish of ['must=tate-modern', 'start=hyde-park'])
  test(`a clicker goes on from the last slide to a plan that was prepared with ${wish}`, async ({ page }) => {
    await page.goto(`/#/plan?v=1&city=london&${wish}`);
    await expect(region(page, 'Your plan')).toHaveAttribute('aria-busy', 'false');
    const prepared = page.url();
    await page.getByRole('link', { name: 'One-minute tour' }).click();
    await expect(headline(page)).toHaveText('A day in London');
    await press(page, 'End');
    await expect(button(page, 'Open your plan')).toBeVisible();
    await press(page, 'PageDown');
    await expect(page).toHaveURL(prepared);
    await expect(region(page, 'Your plan')).toBeVisible();
    await expect(button(page, 'Undo')).toBeHidden();
  });

test('a look at Plan prepares nothing, so the tour still opens its own day', async ({ page }) => {
  await page.goto('/#/plan');
  await expect(region(page, 'Your plan')).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('link', { name: 'One-minute tour' }).click();
  await expect(headline(page)).toHaveText('A day in London');
  await press(page, 'End');
  await expect(region(page, 'The plan')).toBeVisible();
  await button(page, 'Plan your own day').click();
  await expect(page).toHaveURL(/plan\?.*start=british-museum.*hours=8/);
  await expect(button(page, 'Undo')).toBeHidden();
});

test("a second run of the tour opens its own day, unless the user has changed the first run's", async ({
  page,
}) => {
  async function runFrom(start, ending) {
    await page.getByRole('link', { name: 'One-minute tour' }).click();
    await expect(headline(page)).toHaveText('A day in London');
    await press(page, 'End');
    await field(page, 'Start').selectOption(start);
    await field(page, 'Start').blur();
    await expect(region(page, 'The plan')).toBeVisible();
    await button(page, ending).click();
    await expect(region(page, 'Your plan')).toHaveAttribute('aria-busy', 'false');
  }
  await page.goto('/');
  await runFrom('hyde-park', 'Plan your own day');
  await runFrom('big-ben', 'Plan your own day');
  await expect(page).toHaveURL(/plan\?.*start=big-ben/);
  await field(page, 'Hours').fill('3');
  await field(page, 'Hours').blur();
  await runFrom('hyde-park', 'Open your plan');
  await expect(page).toHaveURL(/plan\?.*start=big-ben.*hours=3/);
});

test('a town with no trips gets no accuracy, and still gets its plan', async ({ page }) => {
  await tourOf(page, TEMPLATES.places);
  await press(page, 'PageDown', 4);
  await expect(tour(page)).toContainText('My city has no trips, so we cannot tell');
  await expect(tour(page)).not.toContainText(/%|published/);
  await press(page, 'End');
  await expect(tour(page)).toContainText('best ratings');
  await expect(region(page, 'The plan')).toContainText(' km');
});

test('a town with no positions gets no kilometres, and is told why it gets no plan', async ({ page }) => {
  await tourOf(page, TEMPLATES.problem);
  await press(page, 'PageDown', 4);
  await expect(region(page, 'Search')).toContainText('3 sights');
  await expect(tour(page)).not.toContainText('km');
  await press(page, 'End');
  await expect(tour(page).getByRole('alert')).toContainText('no real positions');
  await button(page, 'Explore it yourself').click();
  await expect(row(page, 'greedy')).toBeVisible();
});
