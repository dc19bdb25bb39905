// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import loadWabt from 'wabt';

test('kernel-bytes.ts is kernel.wat, assembled', async () => {
  const kernel = (await loadWabt()).parseWat('kernel.wat', readFileSync('src/models/sr/kernel.wat', 'utf8'));
  kernel.validate();
  const bytes = Buffer.from(kernel.toBinary({}).buffer).toString('base64');
  await expect(
    `// \`npm run snapshots\` writes this file from kernel.wat.\nexport const KERNEL_BYTES =\n  '${bytes}';\n`,
  ).toMatchFileSnapshot('../../src/models/sr/kernel-bytes.ts');
});
