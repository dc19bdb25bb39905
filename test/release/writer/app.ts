import { resolve } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { button, downloaded, exported, field, region, row } from '../../../e2e/fixtures.ts';
import { launchOptions } from '../../browser.ts';
import { startServing } from '../../servers.ts';
import { readDatabase } from '../database.ts';
import { FOLDER } from '../fixtures.ts';
import { mockTiles, placeInApp } from '../screen.ts';

const PATIENT = { timeout: 60_000 };

async function keepCity(page, name, inputs, files) {
  await page.goto('/#/data');
  await field(page, 'Choose files').setInputFiles(inputs.map((file) => resolve(FOLDER, 'inputs', file)));
  await field(page, 'City name').fill(name);
  await button(page, 'Keep and explore').click();
  await expect(row(page, 'branch-bound')).toContainText('proven best', PATIENT);
  const stem = name.toLowerCase();
  const visit = {
    hash: new URL(page.url()).hash,
    score: await row(page, 'branch-bound').locator('.score').innerText(),
  };
  files[`${stem}-problem.json`] = await exported(page, /Export map/, 'Problem, for loopless decode');
  await page.getByRole('link', { name: 'Data' }).click();
  files[`${stem}.loopless.json`] = await downloaded(page, () =>
    button(page, `Save ${name} to a file`).click(),
  );
  return visit;
}

async function useApp(page, links) {
  const shown = [];
  for (const { hash } of links) {
    await page.goto('about:blank');
    await page.goto(`/${hash}`);
    await expect(page.locator('.counter, .worksheet')).toContainText(/\d/, PATIENT);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0, PATIENT);
    shown.push({ hash, place: await placeInApp(page) });
  }

  const files = {};
  const visits = [
    await keepCity(page, 'Scores', ['scores.json'], files),
    await keepCity(page, 'Harbour', ['places.csv', 'trips.csv', 'outline.geojson'], files),
  ];
  const results = visits[1].hash.replace('explore', 'results');
  for (const model of ['markov', 'rank']) {
    await page.goto(`/${results}&model=${model}`);
    await expect(field(page, 'Model')).toHaveValue(model);
    if (model === 'rank') {
      await page.getByLabel('Tune C in each fold').check();
      await page.getByLabel('Best-of-k too').uncheck();
    }
    await button(page, /^Run on Harbour/).click();
    await expect
      .poll(
        async () => (await page.evaluate(readDatabase)).records.some(({ key }) => key[1] === model),
        PATIENT,
      )
      .toBe(true);
  }
  const table = await region(page, /^Table 2/)
    .locator('tbody')
    .innerText();
  const evaluation = { hash: new URL(page.url()).hash, figures: table.match(/\d?\.\d+/g) };

  await page.goto(`/${visits[1].hash}`);
  await button(page, 'Switch between light and dark').click();
  await button(page, 'Street tiles from OpenStreetMap').click();
  const localStorage = await page.evaluate(() => ({ ...window.localStorage }));
  return {
    files,
    shown,
    storage: { ...(await page.evaluate(readDatabase)), localStorage, visits, evaluation },
  };
}

export async function askApp(release, links) {
  const main = resolve(release, 'dist/lib/cli/main.js');
  const server = await startServing(process.execPath, [main, 'serve', '--port', '0'], { cwd: FOLDER });
  const browser = await chromium.launch(launchOptions());
  try {
    const context = await browser.newContext({ baseURL: server.url, serviceWorkers: 'block' });
    // tsx wraps each named function in a call of `__name`, which a page lacks.
    await context.addInitScript('globalThis.__name = (value) => value');
    await mockTiles(context);
    return await useApp(await context.newPage(), links);
  } finally {
    await browser.close();
    server.close();
  }
}
