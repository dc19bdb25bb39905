import { ESLint, Linter } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['decoding', "import 'node:fs'", false],
  ['decoding', "import 'fs'", false],
  ['cities', "import 'fs/promises'", false],
  ['cities', "import('fs')", false],
  ['decoding', "import('../cities/city.ts')", false],
  ['decoding', 'import(`../cities/city.ts`)', false],
  ['worker', "import('react')", false],
  ['ui', "import('../../cli/main.ts')", false],
  ['cli', "import 'fs'; import('node:fs')", true],
  ['models', "import('../cities/city.ts'); import './path'", true],
  ['decoding', "import('highs')", true],
])('in %s, is %s allowed? %s', async (layer, code, allowed) => {
  const config = await eslint.calculateConfigForFile(`src/${layer}/any.ts`);
  const rules = Object.fromEntries(
    Object.entries(config.rules).filter(([name]) => name.startsWith('no-restricted-')),
  );
  expect(new Linter().verify(code, { rules }).map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : [expect.stringMatching(/^no-restricted-/)],
  );
});
