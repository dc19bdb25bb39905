import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('every table of the app is drawn by DataTable', () => {
  const writers = readdirSync('src/ui', { recursive: true, withFileTypes: true })
    .filter(({ name }) => name.endsWith('.tsx'))
    .filter(({ parentPath, name }) => readFileSync(`${parentPath}/${name}`, 'utf8').includes('<table'));
  expect(writers.map(({ name }) => name)).toEqual(['DataTable.tsx']);
});
