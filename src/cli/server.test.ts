import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/command-line.ts';
import { startServer } from './server.ts';

const { folder, write } = scratchFolder();

test('a file that a new build has removed is not found, and the server goes on', async () => {
  for (const name of ['index.html', 'sw.js', 'kept.js']) write(name, '<head></head>');
  const removed = write('removed.js', 'old');
  const port = await startServer(folder, folder, 0);
  rmSync(removed);
  const status = async (name) => (await fetch(`http://127.0.0.1:${port}/${name}`)).status;
  expect([await status('removed.js'), await status('kept.js')]).toEqual([404, 200]);
});
