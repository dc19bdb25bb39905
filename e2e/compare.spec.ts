import { button, expect, exported, field, press, region, row, sentence, test } from './fixtures.ts';

const QUERY = '/#/compare?start=piccadilly-circus&stops=6';
const mapOf = (page, name) => region(page, name).locator('.route-layer');

test('the maps move together, and play their own events on one slider @quick', async ({ page }) => {
  await page.goto('/#/compare?start=oxford-circus&stops=5');
  await expect(region(page, 'Greedy')).toContainText(
    /loop-free.*\d+ behind the best.*Work: \d+ steps compared/,
  );
  const views = () =>
    page
      .locator('.outline > g')
      .evaluateAll((layers) => layers.map((layer) => layer.getAttribute('transform').replace(/\.\d+/g, '')));
  const [before] = await views();
  const { x, y } = await page.locator('.map').first().boundingBox();
  await page.mouse.move(x + 30, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + 80, y + 90, { steps: 4 });
  await expect.poll(async () => new Set(await views()).size).toBe(1);
  expect((await views())[3]).not.toBe(before);
  await page.mouse.up();

  await press(page, 'Home');
  await press(page, 'ArrowRight', 2);
  await expect(page).toHaveURL(/event=3/);
  await expect(mapOf(page, 'Greedy')).toContainText('pick');
  await expect(mapOf(page, 'List Viterbi')).toContainText('detour');
  await expect(region(page, 'List Viterbi')).toContainText('3 routes listed');
  await press(page, 'ArrowRight', 2);
  await expect(mapOf(page, 'LoopElim')).toContainText('cut here');

  await button(page, 'One map').click();
  await press(page, 'Home');
  await press(page, 'ArrowRight');
  await expect(page.locator('.map')).toHaveCount(1);
  const curves = await page
    .locator('.route-layer .shaft')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  expect(new Set(curves).size).toBe(4);
});

test('where list Viterbi stops early, the advice names a method that does not, and shows it', async ({
  page,
}) => {
  await page.goto('/#/compare?stops=12&budget=10');
  await expect(sentence(page)).toContainText(/Use (Branch and bound) here.*List Viterbi stopped early/);
  await button(page, 'Show its route').click();
  await expect(region(page, 'Branch and bound')).toContainText('proven best');
  await expect(button(page, 'Show its route')).toBeHidden();
});

test("our scores are not given as the reason for someone else's route", async ({ page }) => {
  await page.goto('/#/compare?start=big-ben&stops=2&methods=greedy&by=Ada&route=big-ben&route=harrods');
  await expect(region(page, 'Ada')).toContainText('loop-free');
  await button(region(page, 'Ada'), 'Ask about Harrods').press('Enter');
  await expect(page.getByRole('dialog')).toContainText(
    /It is stop 2 for Ada.*we cannot say why.*only how the Structured SVM model scores/,
  );
});

test("on a phone, a stop's card stays inside the window", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(QUERY);
  await expect(page.getByRole('group', { name: /Trafalgar Square/ })).toHaveCount(4);
  await button(region(page, 'Greedy'), 'Ask about Trafalgar Square').click();
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 0.99 });
});

test('a click on a stop says why it is there, and closes it, with the old route left as a ghost', async ({
  page,
}) => {
  await page.goto(QUERY);
  await expect(page.getByRole('group', { name: /Trafalgar Square/ })).toHaveCount(4);
  await button(region(page, 'Greedy'), 'Ask about Trafalgar Square').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Why is it stop 2 for Greedy.*adds \d+ points.*more than the next best/,
  );
  await button(page, 'Mark it as closed').click();
  await expect(page.locator('.verdict')).toHaveCount(4);
  await expect(page.getByRole('group', { name: /Trafalgar Square/ })).toHaveCount(0);
  await expect(page.locator('.route-layer').getByText('old route', { exact: true })).toHaveCount(4);
  await button(region(page, 'Greedy'), 'Ask about Trafalgar Square').press('Enter');
  await button(page, 'Open it again').click();
  await expect(page.getByRole('group', { name: /Trafalgar Square/ })).toHaveCount(4);
  await expect(page.locator('.arrow.parent')).toHaveCount(0);
});

test('a route that breaks a rule says which one, in every view and export', async ({ page }) => {
  const broken = 'does not finish at Harrods';
  for (const view of ['', '&overlay=1']) {
    await page.goto(`${QUERY}&end=harrods&details=1${view}`);
    await expect(region(page, 'LoopElim')).toContainText(broken);
    await expect(region(page, 'Details')).toContainText(broken);
    for (const [menu, item] of [
      ['Export the comparison', /for a paper/],
      [/^Export map: (LoopElim|Routes)/, 'Picture as SVG'],
      ['Export the routes', 'Table as CSV'],
      ...(view ? [] : ['GPX', 'GeoJSON', 'CSV'].map((kind) => [/^Export map: LoopElim/, `Route as ${kind}`])),
    ])
      expect(String(await exported(page, menu, item)), `${menu} ${item}`).toContain(broken);
  }
});

test('the ten best agree between methods, and any can go on the map', async ({ page }) => {
  await page.goto('/#/compare?start=big-ben&stops=3&seconds=3600');
  await button(page, 'Details').click();
  await button(page, 'Ten best routes').click();
  const scores = page.locator('.alternatives li b');
  await expect(scores).toHaveCount(10);
  const expected = await scores.allInnerTexts();
  for (const method of ['list-viterbi', 'ilp']) {
    await field(page, 'By').selectOption(method);
    await page.waitForTimeout(400);
    await expect(scores).toHaveText(expected, { timeout: 120_000 });
  }
  await field(page, 'By').selectOption('diverse');
  await field(page, 'Diversity').fill('1');
  await expect(scores).not.toHaveText(expected);
  await page.locator('.alternatives li button').nth(2).click();
  await expect(region(page, 'Alternative 3').locator('.badge.main')).toHaveCount(3);
});

test("the maps show Explore's routes, until a model that never saw the trips is asked for", async ({
  page,
}) => {
  const query = 'start=big-ben&stops=3';
  await page.goto(`/#/explore?${query}`);
  await expect(row(page, 'greedy').locator('.score')).not.toBeEmpty();
  const explored = new RegExp(`^${await row(page, 'greedy').locator('.score').innerText()} points`);
  await page.goto(`/#/compare?${query}&details=1`);
  const score = region(page, 'Greedy').locator('.points');
  await expect(score).toHaveText(explored);
  await expect(field(page, 'Start').locator('[value=london-eye]')).toContainText('trips of 2, 3');

  await button(page, 'Simulated trips').click();
  const card = region(page, 'Simulated trips of this query');
  await card.getByRole('checkbox').check();
  await expect(page.getByText(/Trained without this query's \d+ trips/)).toBeVisible();
  await expect(score).not.toHaveText(explored);
  await card.locator('.routes button').first().click();
  await expect(sentence(page)).toContainText(/close(st)? to the simulated trip/);
  await expect(page.locator('.accuracy')).toHaveCount(5);
});

test('an exported comparison keeps its words in their columns, and names its step and its rules', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(
    `${QUERY}&model=markov&hours=4&end=harrods&must=tower-of-london&must=british-museum&closed=big-ben&methods=viterbi,loop-elim,greedy,branch-bound`,
  );
  await expect(page.locator('.verdict')).toHaveCount(4);
  const ground = (svg) => /<rect width="100%" height="100%" fill="([^"]+)"/.exec(svg)[1];
  const paper = String(await exported(page, 'Export the comparison', /for a paper/));
  expect(ground(paper)).toBe('rgb(255, 255, 255)');
  expect(paper).toMatch(/>Viterbi<.*>LoopElim<.*>Greedy<.*>Branch and bound</);
  const column = (await page.locator('.map').first().boundingBox()).width;
  const lines = [...paper.matchAll(/<text [^>]*font-size="12" font-weight="400"[^>]*textLength="([\d.]+)"/g)];
  expect(lines.length).toBeGreaterThanOrEqual(12);
  expect(Math.max(...lines.map(([, width]) => Number(width)))).toBeLessThanOrEqual(column);

  const caption = String(await exported(page, 'Export the comparison', 'Its caption as text'));
  expect(caption).toMatch(
    /^Routes from Piccadilly Circus, 6 stops: Viterbi, LoopElim, Greedy and Branch and bound\. Step (\d+) of \1\. .*Markov chain model\. Points .* Rules: finish at Harrods; visit Tower of London and British Museum; leave out Big Ben; take at most 4 h\. Made with/,
  );
  expect(paper).not.toMatch(/Routes from|Rules:|Made with/);
  const screen = String(await exported(page, 'Export the comparison', 'Picture as SVG'));
  expect(ground(screen)).toBe('rgb(28, 32, 39)');
  expect(screen).toMatch(/Routes from Piccadilly Circus.*Step \d+ of.*Rules: finish/);
});

test('in Present, six long routes get tall maps of one size, one scale and one credit', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto(
    '/#/compare?stops=20&methods=viterbi,loop-elim,greedy,branch-bound,list-viterbi,beam&budget=100&present=1',
  );
  await expect(page.locator('.small-maps .verdict')).toHaveCount(6);
  const maps = await page.locator('.small-maps .map').evaluateAll((all) =>
    all.map((map) => {
      const bar = map.querySelector('.leaflet-control-scale-line');
      return { height: map.clientHeight, scale: bar.textContent, spills: bar.scrollWidth > bar.clientWidth };
    }),
  );
  expect(maps).toEqual(Array(6).fill({ ...maps[0], spills: false }));
  const clipped = (headers) => headers.filter((one) => one.scrollWidth > one.clientWidth).length;
  expect(await page.locator('.small-maps header').evaluateAll(clipped)).toBe(0);
  expect(maps[0].height).toBeGreaterThan(350);
  await expect(page.locator('.attribution')).toBeInViewport({ ratio: 1 });
});

test('in Present, four maps start level', async ({ page }) => {
  await page.goto('/#/compare?present=1');
  await expect(region(page, 'Greedy')).toContainText('behind');
  const tops = await page
    .locator('.small-maps .map')
    .evaluateAll((all) => all.map((map) => map.getBoundingClientRect().y));
  expect(tops).toEqual(Array(4).fill(tops[0]));
});

test("someone's route stands beside the real trip and ours, until the query changes", async ({ page }) => {
  const guests =
    'truth=big-ben&truth=london-eye&truth=harrods&route=harrods&route=nowhere&route=harrods&by=<b>Mine';
  const link = `/#/compare?start=big-ben&stops=3&methods=greedy,markov:greedy&${guests}`;
  await page.goto(link);
  await expect(page.getByText('no place with the id "nowhere"')).toBeVisible();
  await expect(region(page, '<b>Mine')).toContainText('point F1 0.333, pair F1 0.000');
  await expect(region(page, 'Greedy with Markov chain')).toContainText('point F1');
  expect(String(await exported(page, 'Export the comparison', 'Picture as SVG'))).toMatch(
    />Simulated trip<.*>&lt;b&gt;Mine<.*point F1 0.333.*its own scale/,
  );
  await button(page, 'Show only the methods').click();
  await expect(page.locator('.map')).toHaveCount(2);
  await page.goBack();
  await expect(page.locator('.map')).toHaveCount(4);
  await field(page, 'Stops').fill('4');
  await expect(page.locator('.map')).toHaveCount(2);
  expect(page.url()).not.toMatch(/truth|route|by=/);
});

test('where no route exists, no method is advised', async ({ page }) => {
  await page.goto('/#/compare?stops=28&closed=harrods&methods=viterbi,branch-bound');
  await expect(region(page, 'Branch and bound')).toContainText('no such route exists');
  await expect(sentence(page)).toContainText('there is no route of 28 different stops');
});

test('Present shows the button for rules only while one is in force', async ({ page }) => {
  await page.goto('/#/compare?start=british-museum&stops=5&hours=3&present=1');
  await button(page, 'Rules: 1').click();
  await button(page, 'Clear all rules').click();
  await expect(region(page, 'List Viterbi')).toContainText('proven best');
  await page.getByRole('heading', { name: 'Greedy' }).click();
  await expect(page.getByTitle('Rules', { exact: true })).toBeHidden();
});

for (const screen of ['explore', 'compare']) {
  test(`when the hours are too few, ${screen} says so and offers a change that works`, async ({ page }) => {
    await page.goto(`/#/${screen}?stops=5&hours=2&present=1`);
    await expect(page.getByRole('alert')).toContainText(/No route of 5 stops.*you have 2 h\./);
    await button(page, 'Ask for 4 stops').click();
    await expect(page.getByText(/^proven best/).first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}
