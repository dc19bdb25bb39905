import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { METHOD_IDS } from './decoding/methods.ts';
import { MODEL_IDS } from './models/catalogue.ts';

test('the manual has a row for every method and model, and for no other', () => {
  const rows = [...readFileSync('docs/methods.md', 'utf8').matchAll(/^\| `([a-z][a-z0-9-]*)` \|/gm)];
  expect(new Set(rows.map(([, id]) => id))).toEqual(new Set([...METHOD_IDS, ...MODEL_IDS]));
});

test('every link between the pages leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file === '' ? page : join(dirname(page), file);
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
