import { flickr } from '../test/real-data.ts';
import { HOSTILE_NAMES } from '../test/cities.ts';
import { WITH_DATA_URL } from './addresses.ts';
import {
  button,
  chooseFiles,
  expect,
  exported,
  field,
  fixTheDay,
  press,
  region,
  row,
  sentence,
  test,
} from './fixtures.ts';

const day = (page) => region(page, 'Your plan');
const timeline = (page) => page.getByRole('list', { name: 'Timeline' });
const names = (page) => timeline(page).locator('.name b');
const settled = (page) => expect(day(page)).toHaveAttribute('aria-busy', 'false');

test('a stakeholder asks for a day from a hotel, and is told what each wish costs @quick', async ({
  page,
}) => {
  await fixTheDay(page);
  await page.goto('/#/plan');
  await expect(field(page, 'Day')).toHaveValue('2030-06-04');
  await expect(page.getByRole('group', { name: 'Walks to choose from' }).getByRole('button')).toHaveCount(3);
  await expect(page.locator('main')).not.toContainText(/[αβ]|score|trellis/i);

  await button(page, 'Pin a hotel').click();
  await region(page, 'Map').click({ position: { x: 300, y: 200 } });
  await expect(names(page).first()).toHaveText('Your hotel');
  await expect(names(page).last()).toHaveText('Back at your hotel');

  await field(page, 'Must visit').pressSequentially('Brit');
  await press(page, 'Enter');
  await expect(button(page, 'Rules: 1')).toBeVisible();
  await expect(timeline(page)).toContainText(/British Museum\s*2 h 10 min · must visit\s*10:00–17:00/);
  await expect(day(page).getByRole('status')).toContainText(
    /^Without British Museum, the best walk would add/,
  );
  await page.reload();
  await expect(day(page)).toContainText(/Without British Museum, the best walk would add/);
  await button(page, /British Museum 2 h/).click();
  await field(page, 'Minutes').fill('45');
  await expect(timeline(page)).toContainText(/British Museum\s*45 min/);
  await expect(day(page).getByRole('status')).toContainText('The plan adds');
  await press(page, 'Escape');
  await field(page, 'Time').selectOption('09:15');
  await expect(timeline(page).locator('time').first()).toHaveText('09:15');
  expect((await timeline(page).locator('time').last().innerText()) <= '13:15').toBe(true);

  await settled(page);
  const stops = await names(page).allInnerTexts();
  await page.reload();
  await expect(names(page)).toHaveText(stops);
  await page.getByRole('link', { name: 'How was this found?' }).click();
  await expect(row(page, 'branch-bound')).toContainText('proven best');
  // A round trip may be walked either way round for the same score.
  for (const name of stops.slice(0, -1))
    await expect(page.locator('.route-layer .label.main', { hasText: name })).toBeVisible();
});

test('bad wishes are named, and the last good plan stays', async ({ page }) => {
  await page.goto('/#/plan?start=big-ben&must=nowhere');
  await expect(page.getByText('The link requires a place "nowhere"')).toBeVisible();
  await expect(names(page).first()).toHaveText('Big Ben');
  await settled(page);
  const stops = await names(page).allInnerTexts();

  await field(page, 'Hours').fill('-2');
  await expect(page.getByText('Type a number of hours from 0.25 to 24')).toBeVisible();
  await field(page, 'Finish').selectOption('big-ben');
  await expect(day(page)).toContainText('Big Ben is both the start and the finish');
  await expect(names(page)).toHaveText(stops);

  await expect(button(page, 'Come back to the start')).toBeVisible();
  await button(page, 'Go back to my last plan').click();
  await expect(field(page, 'Finish')).toHaveValue('');

  await field(page, 'Hours').fill('2,0');
  await press(page, 'Enter');
  await expect(names(page)).not.toHaveText(stops);
  await settled(page);
  const fewer = await names(page).allInnerTexts();
  await field(page, 'Finish').selectOption('tower-of-london');
  await expect(day(page)).toContainText(/This needs 3 h \d+ min, and you have 2 h/);
  await expect(names(page)).toHaveText(fewer);
  await expect(button(page, 'Print')).toBeHidden();
  await button(page, /^Allow 3 h/).click();
  await expect(names(page)).toHaveText(['Big Ben', 'Tower of London']);
});

test('a walk leaves the app on one page, as GPX, as a calendar and as codes for a phone', async ({
  page,
}) => {
  await page.goto('/#/plan?start=big-ben&hours=24&round=1&walk=1&day=2030-06-04&lunch=45');
  await expect(names(page).nth(9)).toBeVisible();
  await settled(page);
  const count = await names(page).count();

  const gpx = String(await exported(page, 'Save', /GPX/));
  expect(gpx.match(/<rtept [^>]*><time>2030-06-0[45]T/g)).toHaveLength(count);
  const calendar = String(await exported(page, 'Save', /Calendar/));
  expect(calendar).toContain('DTSTART:20300604T100000');
  expect(calendar.replaceAll('\r\n ', '').match(/nWalk \d/g)).toHaveLength(count - 1);
  await button(page, 'To your phone').click();
  await expect(page.getByRole('img', { name: /QR code/ })).toHaveCount(Math.ceil((count - 1) / 4));
  await expect(page.locator('.phone-codes a').first()).toHaveAttribute(
    'href',
    /origin=51.50\d+%2C-0.12.*travelmode=walking/,
  );
  await press(page, 'Escape');

  for (const format of ['A4', 'Letter']) {
    const pdf = (await page.pdf({ format })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
    // Only the itinerary has these links.
    expect(pdf).toContain('https://www.google.com/maps/dir/');
  }
});

test('in Present on a large screen, the whole day is in view, and the printed map has its usual size', async ({
  page,
}) => {
  const link = '/#/plan?v=1&city=london&round=1&must=tower-of-london&hours=8&day=2030-06-09&lunch=60';
  async function printedMap() {
    await expect(timeline(page)).toContainText('Tower of London');
    await settled(page);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    const { height } = await page.locator('.print-sheet > .panel').boundingBox();
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    return height;
  }
  await page.goto(link);
  const usual = await printedMap();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto(`${link}&present=1`);
  await expect(page.locator('.presenting')).toHaveCount(1);
  expect(await printedMap()).toBeCloseTo(usual, -1);
  await expect(timeline(page).locator('li').last()).toBeInViewport({ ratio: 1 });

  await page.getByRole('link', { name: 'Compare methods on this day' }).click();
  await expect(page.getByRole('region', { name: 'Branch and bound', exact: true })).toBeVisible();
});

test('an evening keeps to the opening hours, here and in Explore and Compare, and a link with no day does not', async ({
  page,
}) => {
  await page.goto('/#/plan?v=1&city=london&at=18%3A00');
  await expect(timeline(page)).toContainText('Westminster Abbey');
  await expect(day(page)).toContainText('With no day, opening hours are ignored');
  await field(page, 'Day').fill('2030-06-03');
  await expect(day(page)).toContainText('Opening hours are approximate');
  await expect(timeline(page)).not.toContainText('Westminster Abbey');
  await expect(day(page)).toContainText(/Closed on Monday 3 June: .*Borough Market/);
  await expect(day(page)).toContainText(/meets \d locked door/);
  await expect(region(page, 'Map')).toContainText('Westminster Abbey (closed)');
  await settled(page);
  const stops = await names(page).allInnerTexts();

  await page.getByRole('link', { name: 'How was this found?' }).click();
  await expect(row(page, 'branch-bound')).toContainText('proven best');
  for (const name of stops)
    await expect(page.locator('.route-layer .label.main', { hasText: name })).toBeVisible();
  expect(JSON.parse(await exported(page, /Export map/, 'Problem, for loopless decode')).windows[1]).toEqual(
    [],
  );
  await page.goBack();
  await page.getByRole('link', { name: 'Compare methods on this day' }).click();
  await button(page, /^Rules/).click();
  await expect(field(page, 'Day')).toHaveValue('2030-06-03');
  await expect(field(page, 'Time')).toHaveValue('1080');
});

test("a closed must-see is moved to another day, and a place takes the user's own hours", async ({
  page,
}) => {
  await page.goto('/#/plan?start=tate-modern&must=borough-market&day=2030-06-03&hours=5');
  await expect(day(page)).toContainText('Borough Market is closed on Monday 3 June');
  await button(page, 'Go on Tuesday 4 June').click();
  await field(page, 'Lunch').selectOption('45');
  await expect(timeline(page)).toContainText(/Lunch\s*45 min/);

  await timeline(page)
    .getByRole('button', { name: /Tate Modern/ })
    .click();
  await field(page, 'Opening hours').fill('whenever');
  await press(page, 'Enter');
  await expect(timeline(page)).toContainText(/Tate Modern.*hours unreadable/);
  await field(page, 'Opening hours').fill('10:20-13:00');
  await press(page, 'Escape');
  await expect(timeline(page)).toContainText(/Wait 20 min\s*10:20.*Tate Modern.*10:20–13:00/);
  await page.reload();
  await expect(timeline(page)).toContainText('10:20–13:00');
});

test('putting a stay back leaves the place as free as it was, even after a reload', async ({ page }) => {
  await page.goto('/#/plan?start=big-ben');
  const visit = timeline(page).getByRole('button', { name: /London Eye/ });
  await visit.click();
  await button(page, 'More minutes').click();
  await expect(visit).toContainText('must visit');
  await page.reload();
  await visit.click();
  await field(page, 'Minutes').fill('50');
  await expect(visit).toContainText(/50 min · a top sight/);
  await expect(button(page, 'Rules')).toBeVisible();
});

test("a shared link shows the sender's stops, and says that the measured walks are missing", async ({
  page,
}) => {
  await page.goto('/#/plan?v=1&start=big-ben&hours=3&sent=tate-britain&measured=streets');
  await expect(day(page)).toContainText('made with walks measured along real streets');
  await expect(names(page)).toHaveText(['Big Ben', 'Tate Britain']);
  await day(page).getByRole('button', { name: /^Best/ }).click();
  await expect(timeline(page)).toContainText('London Eye');
  await button(page, 'Share').click();
  await expect(field(page, 'Link to this view')).toHaveValue(/&sent=london-eye/);
});

test('a town without trips can be planned, and its names stay text', async ({ page }) => {
  await page.goto('/#/data');
  const rows = HOSTILE_NAMES.map((name, index) => `${name};50.00${index};10;${5 - index / 2}`);
  await chooseFiles(page, { 'places.csv': ['name;lat;lon;rating', ...rows].join('\n') });
  await button(page, 'Keep and explore').click();
  await expect(row(page, 'greedy')).toBeVisible();
  await page.getByRole('link', { name: 'Plan' }).click();
  await field(page, 'Start').selectOption({ label: HOSTILE_NAMES[0] });
  await expect(names(page)).toHaveText(HOSTILE_NAMES);
});

test('Melbourne shows a walk while the search goes on, and takes the next wish at once', async ({ page }) => {
  test.skip(flickr.missing, flickr.reason);
  await page.goto(`${WITH_DATA_URL}#/plan?city=melbourne&hours=12&inarow=1`);
  await expect(day(page)).toContainText('Looking for a better one');
  await expect(names(page).nth(15)).toBeAttached();
  await field(page, 'Hours').fill('1');
  await expect(names(page).nth(3)).not.toBeAttached();
});

test('rules set in Explore are animated, named in verdicts, and carried to Compare', async ({ page }) => {
  await page.goto('/#/explore?start=big-ben&stops=5&method=greedy');
  await button(page, 'Rules').click();
  await field(page, 'Hours').fill('5');
  await field(page, 'Must visit').selectOption('british-museum');
  await field(page, 'Places of one kind').selectOption('1');
  await press(page, 'Escape');
  await expect(row(page, 'viterbi')).toContainText('misses British Museum');
  await expect(row(page, 'list-viterbi')).toContainText('proven best');
  await expect(page).toHaveURL(/hours=5/);
  const link = page.url();

  await page.goto(`${link}&step=5`);
  await expect(sentence(page)).toContainText('A dead end');
  await expect(page.locator('.route-layer')).toContainText(/\(.*no time\)/);
  await page.goto(`${link.replace('greedy', 'list-viterbi')}&step=6`);
  await expect(sentence(page)).toContainText(/returns to London Eye and misses British Museum.*rejected/);
  await expect(page.locator('.route-layer')).toContainText('British Museum (missed)');

  await page.getByRole('link', { name: 'Compare' }).click();
  await expect(button(page, 'Rules: 3')).toBeVisible();
  await expect(page.locator('main')).toContainText('misses British Museum');
});

test("the hint is off a phone's map, and Present leaves room for the starting time", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('/#/plan');
  const hint = await page.getByText('Pick a place').boundingBox();
  expect
    .soft(hint.y + hint.height)
    .toBeLessThanOrEqual((await region(page, 'Map').locator('.map').boundingBox()).y);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('/#/plan?present=1&must=london-eye');
  await expect(page.getByRole('banner')).toBeHidden();
  // A long day leaves out the reasons for its stops, except for the one that the user asked for.
  await expect(day(page).locator('.stop-reason:visible')).toHaveText([/must visit/]);
  expect((await field(page, 'Time').boundingBox()).width).toBeGreaterThan(80);
});

test("in Present, a clicker turns Plan's walks, and the other screens open with their own queries", async ({
  page,
}) => {
  await page.goto('/#/plan?present=1&pin=51.511,-0.127&round=1&hours=3&at=14:00');
  await expect(day(page).getByText('Back at your hotel')).toBeInViewport({ ratio: 1 });
  await expect(day(page).getByRole('button', { name: /^Or/ })).toHaveCount(2);
  await field(page, 'Time').focus();
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/at=14%3A00&option=2/);
  const open = async (screen) => {
    await button(page, 'Menu').click();
    await button(page, screen).click();
  };
  await open('Compare');
  await expect(region(page, 'List Viterbi')).toContainText('proven best');
  await expect(region(page, 'List Viterbi')).not.toContainText('Your hotel');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await open('Explore');
  await open('Show only the map, large');
  await expect(region(page, 'Methods')).toBeHidden();
  expect((await page.locator('.map-panel').boundingBox()).width).toBeGreaterThan(1200);
  await open('One-minute tour');
  await expect(region(page, 'Tour')).toContainText('simulated trips');
  await open('Results');
  await button(page, 'By length').click();
  await expect(region(page, /^Figure 3/)).toBeVisible();
  await field(page, 'Given').focus();
  await page.keyboard.press('PageDown');
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(page).not.toHaveURL(/protocol=/);
});
