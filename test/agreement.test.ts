import { expect, test } from 'vitest';
import { tripsByQuery } from '../src/cities/city.ts';
import { loadCity } from '../src/cli/city-options.ts';
import { run } from '../src/decoding/registry.ts';
import { problemOf, train } from '../src/models/registry.ts';
import { flickr, needs } from './real-data.ts';

test("the exact methods agree on Toronto's real queries of up to 9 stops", async (context) => {
  needs(context, flickr);
  const { city } = await loadCity({ city: 'toronto', data: flickr.path });
  const model = train('sr', city);
  const queries = tripsByQuery(city.trips).filter(({ length }) => length <= 9);
  expect(queries.length).toBeGreaterThan(90);
  for (const query of queries) {
    const results = [];
    for (const method of ['ilp', 'list-viterbi', 'branch-bound'])
      results.push(await run(method, problemOf(model, query), { seconds: 600 }));
    expect(results.map(({ status, routes }) => [status, routes[0].score])).toEqual(
      results.map(() => ['optimal', results[0].routes[0].score]),
    );
  }
});
