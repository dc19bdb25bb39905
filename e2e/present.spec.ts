import { flickr } from '../test/real-data.ts';
import { WITH_DATA_URL } from './addresses.ts';
import { cutTexts } from './cut-texts.ts';
import { button, expect, exported, field, press, test } from './fixtures.ts';

test('Present keeps Share, Print and Save', async ({ page }) => {
  await page.goto('/#/plan?present=1&start=big-ben&hours=3');
  await page.evaluate(
    () => (window.print = () => (window.printed = document.querySelector('.print-sheet').textContent)),
  );
  await button(page, 'Print').click();
  await expect.poll(() => page.evaluate(() => window.printed)).toContain('A walk in London');
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(String(await exported(page, 'Save', /GPX/))).toContain('Big Ben');
  expect(String(await exported(page, /^Export map/, 'Picture as SVG'))).toContain('Big Ben');

  await button(page, 'Menu').click();
  await button(page, 'Share').click();
  await expect(field(page, 'Link to this view')).toHaveValue(/#\/plan\?.*start=big-ben.*hours=3/);
  await press(page, 'Escape');
  await expect(field(page, 'Link to this view')).toBeHidden();
  await expect(page).toHaveURL(/present=1/);
});

test('Present draws the eye to its menu, and puts no words over the page', async ({ page }) => {
  await page.goto('/#/plan?present=1');
  await expect(button(page, 'Menu')).toHaveCSS('animation-name', 'flash');
  const hint = await page
    .locator('.present-menu')
    .evaluate((menu) => getComputedStyle(menu, '::before').content);
  expect(hint).toBe('none');
});

test('the measure finds every kind of cut, and nothing that is whole', async ({ page }) => {
  const narrow = 'width: 30px; white-space: nowrap';
  await page.setContent(`<!doctype html><main>
    <p style="${narrow}; overflow: hidden; text-overflow: ellipsis">by an ellipsis</p>
    <p style="height: 4px; overflow: hidden">from below</p>
    <p style="position: absolute; left: 1250px; white-space: nowrap">by the window</p>
    <svg width="200" height="60"><text y="20">by the co…</text><text x="180" y="40">by the edge</text></svg>
    <select style="width: 50px"><option>in a list</option></select>
    <div class="present-menu"><button style="position: fixed; top: 400px; left: 0">.</button></div>
    <p style="position: fixed; top: 400px; left: 0; margin: 0">by the menu</p>
    <p style="${narrow}; overflow: auto">whole, since it scrolls</p> <select><option>whole</option></select></main>`);
  expect((await cutTexts(page)).filter((text) => text !== '.')).toEqual([
    ...[
      'by an ellipsis',
      'from below',
      'by the window',
      'by the co…',
      'by the edge',
      'by the menu',
      'in a list',
    ],
  ]);
});

const LONDON = [
  'explore?method=list-viterbi&step=8',
  'explore?stops=12&method=greedy',
  'explore?tour=2',
  'explore?tour=6',
  'plan?start=natural-history-museum&end=westminster-abbey&hours=7',
  'compare?closed=natural-history-museum',
  'learn?chapter=split&step=9',
  'learn?view=workbench',
  'learn?view=code',
  'results?city=london',
  'data?city=london',
  'data?place=natural-history-museum',
];

/** Their places have much longer names than London's. */
const REAL_CITIES = [
  'explore?city=toronto&method=list-viterbi&step=8',
  'explore?city=toronto&method=list-viterbi&step=8&inside=1',
  'explore?city=melbourne&method=greedy&step=3',
  'explore?city=melbourne&tour=6',
  'explore?city=edinburgh&tour=6',
  'plan?city=toronto&hours=6',
  'compare?city=toronto&overlay=1',
  'data?city=melbourne&place=71',
];

const SIZES = [
  [1280, 720],
  [1920, 1080],
  [1024, 768],
  [390, 844],
];

test.describe('Present cuts no name or label short', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });
  for (const link of [...LONDON, ...REAL_CITIES]) {
    const real = REAL_CITIES.includes(link);
    test(link, async ({ page }) => {
      test.skip(real && flickr.missing, flickr.reason);
      await page.goto(`${real ? WITH_DATA_URL : '/'}#/${link}&present=1`);
      await expect(page.locator('main svg[data-layer]').first()).toBeVisible();
      await expect(page.locator('[aria-busy=true], .waiting, .notice')).toHaveCount(0);
      for (const [width, height] of SIZES) {
        await page.setViewportSize({ width, height });
        expect.soft(await cutTexts(page), `${width} px`).toEqual([]);
      }
    });
  }
});
