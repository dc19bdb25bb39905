// What a user made is kept, merged, or offered back with Undo.
import { mockServices } from '../test/mock-services.ts';
import { PLACES } from '../test/cities.ts';
import { startServing } from '../test/servers.ts';
import { button, chooseFiles, expect, field, fixTheDay, press, region, row, test } from './fixtures.ts';

const openTab = (page, name) => page.getByRole('banner').getByRole('link', { name, exact: true }).click();
const stops = (page) => page.getByRole('list', { name: 'Timeline' }).locator('.name b');

test.beforeEach(({ page }) => fixTheDay(page));

test('Compare, Plan and the tour leave each other alone @quick', async ({ page }) => {
  await page.goto('/#/compare?v=1&city=london&model=markov&start=big-ben&closed=london-eye&hours=5&stops=4');
  await expect(button(page, 'Rules: 1')).toBeVisible();
  const compare = page.url();
  await openTab(page, 'Plan');
  await field(page, 'Must visit').selectOption('british-museum');
  await openTab(page, 'Compare');
  await expect(page).toHaveURL(compare);

  await page.getByRole('banner').getByText('One-minute tour').click();
  await expect(region(page, 'Tour')).toBeVisible();
  await press(page, 'Escape');
  await openTab(page, 'Compare');
  await expect(page).toHaveURL(compare);

  await button(page, 'Rules: 1').click();
  await button(page, 'Clear all rules').click();
  await button(page, 'Undo').click();
  await expect(page).toHaveURL(compare);
  await page.reload();
  await openTab(page, 'Plan');
  await expect(stops(page).filter({ hasText: 'British Museum' })).toBeVisible();
});

test('a plan comes back with its time and its walk, by the button and by Back', async ({ page }) => {
  await page.goto('/#/plan?v=1&city=london&start=big-ben&end=london-eye&at=14%3A00&option=2');
  await expect(region(page, 'Your plan')).toHaveAttribute('aria-busy', 'false');
  await expect(stops(page).last()).toHaveText('London Eye');
  const [link, walk] = [page.url(), await stops(page).allInnerTexts()];
  for (const goBack of [() => button(page, 'Go back to my last plan').click(), () => page.goBack()]) {
    await field(page, 'Hours').fill('0.5');
    await press(page, 'Enter');
    await expect(button(page, 'Go back to my last plan')).toBeVisible();
    await goBack();
    await expect(stops(page)).toHaveText(walk);
    await expect(field(page, 'Time').locator('option:checked')).toHaveText('14:00');
    await expect(page).toHaveURL(link);
  }
});

test('a second run in Results joins the first, and names its city while it runs', async ({ page }) => {
  await page.goto('/#/results?model=popularity');
  async function run(...toggled) {
    await button(page, 'Options').click();
    for (const name of toggled) await page.getByRole('checkbox', { name, exact: true }).click();
    await press(page, 'Escape');
    await button(page, /^Run (again|on London)/).click();
    await expect(page.locator('.waiting', { has: field(page, 'Evaluation') })).toContainText(
      /London.*\d+ of 135 queries/,
    );
    await expect(button(page, 'Cancel')).toBeHidden({ timeout: 150_000 });
  }
  await run('List Viterbi', 'LoopElim');
  await run('Greedy', 'LoopElim');
  await page.reload();
  for (const name of ['Greedy with Popularity', 'LoopElim with Popularity'])
    await expect(page.locator('.interval-row').getByText(name, { exact: true })).toBeVisible();
});

test('an import, ticked sights and a table of walks outlast what comes after them', async ({ page }) => {
  const mock = await mockServices();
  const server = await startServing(process.execPath, ['dist/lib/cli/main.js', 'serve', '--port', '0'], {
    env: { ...process.env, ...mock.env },
  });
  try {
    await page.goto(`${server.url}#/data`);
    await chooseFiles(page, { 'places.csv': PLACES });
    await field(page, 'City name').fill('Elm');
    await openTab(page, 'Learn');
    await openTab(page, 'Data');
    await expect(field(page, 'City name')).toHaveValue('Elm');

    const findTown = async () => {
      await field(page, 'The name of a town').fill('Elmford');
      await press(page, 'Enter');
      await button(page, /Northshire/).click();
    };
    await findTown();
    await page.getByRole('checkbox', { name: /^Bell Column/ }).uncheck();
    await findTown();
    await expect(region(page, 'Find any town')).toContainText('29 of 40 sights');

    await page.getByRole('link', { name: 'London' }).click();
    const buffer = Buffer.from('from,to,minutes\nBig Ben,London Eye,3');
    await page
      .getByLabel(/Travel times for London/)
      .setInputFiles({ name: 'times.csv', mimeType: 'text/csv', buffer });
    await expect(page.getByText(/no time for 377/)).toBeVisible();
    await button(page, /^Walks in London/).click();
    await button(page, /^Measure along streets/).click();
    await expect(page.getByRole('alert').filter({ hasText: 'Your own table of walks' })).toBeVisible();
    await button(page, 'Undo').click();
    await page.goto(`${server.url}#/plan?start=big-ben&end=london-eye&hours=1.25`);
    await expect(region(page, 'Your plan')).toContainText(/Walk 3 min.*from your own table/);
  } finally {
    server.close();
    mock.close();
  }
});

test("a link's faults make one notice, which stays on its screen", async ({ page }) => {
  await page.goto('/#/explore?start=big-ben&closed=big-ben&must=nowhere');
  await expect(page.getByRole('alert')).toHaveText(/"nowhere".*Big Ben is the start/);
  await openTab(page, 'Compare');
  await expect(region(page, 'Greedy')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

/** Notes the app's calls to its workers. The function that it returns gives the arguments of each call of one name. */
async function watchCalls(page) {
  await page.addInitScript(() => {
    window.calls = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      window.calls.push(message);
      post.call(this, message, ...rest);
    };
  });
  return (name) =>
    page.evaluate(
      (wanted) =>
        window.calls
          .filter(({ path }) => path?.[0] === wanted)
          // A function is sent as a port, which cannot be copied out of the page.
          .map(({ argumentList }) => argumentList.map(({ type, value }) => (type === 'RAW' ? value : null))),
      name,
    );
}

test('a model is trained once and the ILP is solved once, whichever screens ask', async ({ page }) => {
  const callsOf = await watchCalls(page);
  await page.goto('/#/explore?model=markov&start=big-ben&stops=4&method=ilp&methods=ilp,greedy');
  await expect(row(page, 'ilp')).toContainText('proven best');
  await openTab(page, 'Compare');
  await expect(region(page, 'ILP')).toContainText('proven best');
  await openTab(page, 'Explore');
  await expect(row(page, 'ilp')).toContainText('proven best');
  const trained = (await callsOf('train')).map(([, model, , heldOut]) => [model, heldOut?.length]);
  expect(trained).toEqual([['markov', undefined]]);
  expect((await callsOf('record')).filter(([method]) => method === 'ilp')).toHaveLength(1);
});

test('Day planner is really trained without the trips that it is scored on', async ({ page }) => {
  const callsOf = await watchCalls(page);
  await page.goto(
    '/#/compare?model=plan&start=trafalgar-square&stops=4&methods=greedy,branch-bound&holdout=1',
  );
  await expect(page.getByText(/Trained without this query/)).toBeVisible();
  await expect
    .poll(async () => (await callsOf('train')).map(([, model, , heldOut]) => [model, heldOut?.length]))
    .toEqual([
      ['plan', undefined],
      ['plan', 4],
    ]);
});

test("a released link to Compare's grid uses the model of its panels", async ({ page }) => {
  const callsOf = await watchCalls(page);
  await page.goto('/#/compare?methods=next-stop:greedy,next-stop:branch-bound&grid=gap');
  await expect
    .poll(async () => (await callsOf('survey')).map(([{ model }]) => model.id))
    .toEqual(['next-stop']);
});
