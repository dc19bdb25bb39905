import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

export function installed(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (name.includes('/') ? [name] : folders.map((folder) => join(folder, name))))
    .find(existsSync);
}

function find() {
  const executablePath =
    process.env.LOOPLESS_BROWSER ??
    installed([
      // It has no windows of its own to draw, so the tests take about half the time of a full browser's.
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
    ]);
  if (executablePath) return { executablePath };
  if (existsSync(chromium.executablePath())) return {};
  const download = ['node_modules/@playwright/test/cli.js', 'install', 'chromium'];
  if (spawnSync(process.execPath, download, { stdio: 'inherit' }).status !== 0) {
    throw new Error(
      'No Chromium was found, and Playwright could not download one. Install one (on Debian: apt-get install chromium-headless-shell), or name one in LOOPLESS_BROWSER.',
    );
  }
  return {};
}

/** Launch options for a Chromium that can reach nothing but this machine. */
export function launchOptions() {
  return {
    ...find(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  };
}
