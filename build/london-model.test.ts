import { expect, test } from 'vitest';
import { londonModelSource } from './london-model.ts';
import { london } from '../src/cities/london/london.ts';
import { train } from '../src/models/registry.ts';
import { openingQuery } from '../src/teaching/opening-query.ts';
import { readLink } from '../src/ui/state/link.ts';

test("the model that the build writes equals one trained afresh with a link's defaults, to the last bit", () => {
  const { c, rivals } = readLink('').state;
  const fresh = train('sr', london(), { c, rivals });
  expect(new Function(`return ${londonModelSource()}`)()).toStrictEqual({
    model: { ...fresh, ms: 0 },
    opening: openingQuery(london(), fresh),
  });
});
