import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { extract } from 'tar';

export function installed(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (name.includes('/') ? [name] : folders.map((folder) => join(folder, name))))
    .find(existsSync);
}

/** The Chromium in an npm package, with the copies of the system libraries that it ships. */
async function packaged() {
  const { default: bundle } = await import('@sparticuz/chromium');
  const folder = resolve('node_modules/.cache/chromium-libraries');
  if (!existsSync(join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true });
    const file = join(folder, 'libraries.tar');
    writeFileSync(
      file,
      brotliDecompressSync(readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br')),
    );
    extract({ file, cwd: folder, sync: true });
  }
  return {
    executablePath: await bundle.executablePath(),
    env: { ...(process.env as Record<string, string>), LD_LIBRARY_PATH: join(folder, 'lib') },
  };
}

async function find() {
  const named = process.env.LOOPLESS_BROWSER;
  if (named === 'packaged') return packaged();
  const executablePath =
    named ??
    installed([
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
    ]);
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packaged();
  if (!existsSync(chromium.executablePath())) {
    execFileSync(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium'], {
      stdio: 'inherit',
    });
  }
  return {};
}

/** Launch options for a Chromium that can reach nothing but this machine. */
export async function launchOptions() {
  return {
    ...(await find()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  };
}
