import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TEMPLATES } from './templates.ts';

test('the manual shows each template as it is', () => {
  const docs = readFileSync('docs/formats.md', 'utf8');
  for (const { text } of Object.values(TEMPLATES)) expect(docs).toContain(text);
});
