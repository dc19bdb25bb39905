import { expect, test } from 'vitest';
import { london } from '../../src/cities/london/london.ts';
import { record } from '../../src/decoding/record.ts';
import { problemOf, train } from '../../src/models/registry.ts';
import { readLink } from '../../src/ui/state/link.ts';
import { fixture } from './fixtures.ts';
import { runOfLink, trainerOn } from './link-run.ts';
import { asReleased } from './matchers.ts';

const { defaults, unset, lecture, fields, methods } = fixture('links.json');
const city = london();
const tools = { city, train: trainerOn(city, train), problemOf, record };

test.each([...lecture, ...fields, ...methods])('$hash is read as it was', ({ hash, state }) => {
  const absent = Object.fromEntries(unset.map((name) => [name, undefined]));
  expect(readLink(hash)).toMatchObject({ faults: [], state: { ...absent, ...defaults, ...state } });
});

test.each(methods)('$hash points to the same step of the same run', async ({ hash, settings, run }) => {
  expect((await runOfLink(tools, readLink(hash).state, settings)).run).toMatchObject(asReleased(run));
});
