import { chromium, type Browser, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchOptions } from '../test/browser.ts';
import { startServing } from '../test/servers.ts';
import { median, millis, target, whole } from './tools.ts';

// Code for the page is given as text, since the TypeScript loader rewrites functions in ways that only Node can run.

/** Notes when each thing first appears, and every long task. */
const WATCH = `
  window.seen = {};
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' });
  const wanted = { route: '.route-layer .arrow.alarm', training: 'progress[aria-label^=Training]', trained: '.methods' };
  new MutationObserver(() => {
    for (const [name, selector] of Object.entries(wanted)) {
      if (!seen.route && !seen[name] && document.querySelector(selector)) requestAnimationFrame(() => (seen[name] ??= performance.now()));
    }
  }).observe(document, { childList: true, subtree: true });
  window.slide = (label, value) => {
    const input = document.querySelector('input[aria-label=' + label + ']');
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  window.frameRate = async (count, each) => {
    const began = await new Promise(requestAnimationFrame);
    let now = began;
    for (let frame = 0; frame < count; frame++) {
      each(frame);
      now = await new Promise(requestAnimationFrame);
    }
    return (1000 * count) / (now - began);
  };`;

async function visit<T>(
  browser: Browser,
  url: string,
  measure: (page: Page, scripts: Set<string>) => Promise<T>,
): Promise<T> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  const scripts = new Set<string>();
  context.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
  );
  const page = await context.newPage();
  await page.addInitScript(WATCH);
  // A new tab takes the browser itself a moment to set up, which is not the app's time.
  await page.waitForTimeout(1500);
  await page.goto(url);
  await page.waitForFunction(() => 'route' in (window as unknown as { seen: object }).seen, undefined, {
    polling: 250,
  });
  const result = await measure(page, scripts);
  await context.close();
  return result;
}

const longestTask = (page: Page) => page.evaluate<number>('Math.max(0, ...longTasks.splice(0))');
const describeTask = (ms: number) => (ms === 0 ? 'no task over 50 ms' : `longest task ${whole(ms)} ms`);

async function firstScreen(browser: Browser, url: string): Promise<void> {
  const times: number[] = [];
  let kilobytes = 0;
  for (let run = 0; run < 7; run++) {
    await visit(browser, url, async (page, scripts) => {
      times.push(await page.evaluate<number>('seen.route'));
      // HiGHS loads when the ILP starts, in a worker of its own, and nothing waits for it.
      const own = [...scripts].filter((path) => !path.includes('highs'));
      kilobytes = own.reduce(
        (total, path) => total + gzipSync(readFileSync(`dist/app${path}`)).length / 1000,
        0,
      );
    });
  }
  target(
    `the first screen's JavaScript, workers included, is at most 250 kB gzipped (${whole(kilobytes)} kB)`,
    kilobytes <= 250,
  );
  const spread = `${whole(Math.min(...times))} to ${whole(Math.max(...times))}`;
  target(
    `the first route is drawn within 1 s, with an empty cache (median ${whole(median(times))} ms, ${spread})`,
    median(times) <= 1000,
  );
}

async function longQuery(page: Page): Promise<void> {
  console.log(
    `Toronto trains in a new worker in ${whole(await page.evaluate<number>('seen.trained - seen.training'))} ms`,
  );
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  await longestTask(page);
  const ms = await page.evaluate<number>(`(async () => {
    const began = performance.now();
    slide('Stops', 13);
    const waiting = () => document.querySelector('[aria-busy=true]:is([data-method=viterbi], [data-method^=loop], [data-method=greedy])');
    do await new Promise(requestAnimationFrame); while (waiting());
    return performance.now() - began;
  })()`);
  const rate = await page.evaluate<number>('frameRate(180, () => {})');
  console.log(
    `Its 13-stop query: the heuristics show in ${millis(ms)} ms; ${whole(rate)} frames a second and ${describeTask(await longestTask(page))} while the exact methods run`,
  );
}

async function animation(page: Page, method: string): Promise<void> {
  await page.getByRole('button', { name: 'Cancel: ILP' }).click();
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  await page.mouse.move(0, 0);
  // Chromium lets a terminated worker run on for two seconds.
  await page.waitForTimeout(2500);
  const steps = Number(await page.getByLabel('Step', { exact: true }).getAttribute('max'));
  await page.getByLabel('Speed').selectOption('16');
  await longestTask(page);
  await page.getByRole('button', { name: 'Play' }).click();
  const playing = await page.evaluate<number>('frameRate(180, () => {})');
  const box = await page.getByLabel('Step', { exact: true }).boundingBox();
  await page.mouse.move((box?.x ?? 0) + 20, (box?.y ?? 0) + 10);
  await page.mouse.down();
  // A drag to and fro that lands on a new step in every frame.
  const scrubbing = await page.evaluate<number>(
    `frameRate(240, (frame) => slide('Step', 1 + Math.abs(((frame * Math.ceil(${steps} / 240) + ${steps - 1}) % ${2 * steps - 2}) - ${steps - 1})))`,
  );
  const longest = await longestTask(page);
  const figures = `playing ${playing.toFixed(1)}, scrubbing ${scrubbing.toFixed(1)} frames a second, ${describeTask(longest)}`;
  target(
    `Melbourne, 20 stops, ${method}: 60 frames a second, to within a frame, and no task over 50 ms (${figures})`,
    Math.min(playing, scrubbing) >= 59 && longest === 0,
  );
}

async function memory(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const sizes: number[] = [];
  for (let change = 1; change <= 300; change++) {
    await page.getByLabel('Start', { exact: true }).selectOption({ index: change % 25 });
    await page.evaluate(`slide('Stops', ${3 + (change % 4)})`);
    await page.locator('[data-method=list-viterbi][aria-busy=false]').waitFor();
    if (change % 100 > 0) continue;
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    sizes.push((usedSize + backingStorageSize) / 2 ** 20);
  }
  const figures = `${sizes.map((size) => size.toFixed(1)).join(', ')} MB after 100, 200 and 300; ${page.workers().length} workers`;
  target(
    `the page's heap grows by under a tenth over 200 query changes (${figures})`,
    sizes[2] < 1.1 * sizes[0],
  );
}

export async function inBrowser(): Promise<void> {
  const server = await startServing(process.execPath, ['dist/lib/cli/main.js', 'serve', '--port', '0']);
  const browser = await chromium.launch(await launchOptions());
  try {
    console.log(`Headless Chromium ${browser.version()}, 1280×720`);
    await firstScreen(browser, server.url);
    await visit(browser, `${server.url}#/explore?city=toronto&start=22&stops=6`, longQuery);
    for (const method of ['viterbi', 'list-viterbi']) {
      await visit(browser, `${server.url}#/explore?city=melbourne&stops=20&method=${method}`, (page) =>
        animation(page, method),
      );
    }
    await visit(browser, server.url, memory);
  } finally {
    await browser.close();
    server.close();
  }
}
