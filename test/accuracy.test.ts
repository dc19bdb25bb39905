import { expect, test } from 'vitest';
import { PUBLISHED, publishedScore } from '../src/evaluation/published.ts';
import { json } from './command-line.ts';
import { flickr, needs } from './real-data.ts';

test.for([...PUBLISHED.keys()])(
  "%s: sr is within two published standard errors of the paper's Tables 2 and 3",
  async (city, context) => {
    needs(context, flickr);
    const methods = ['viterbi', 'loop-elim', 'loop-elim-plus', 'greedy', 'list-viterbi'];
    const result = await json('evaluate', '--city', city, '--data', flickr.path, '--methods', methods.join());
    expect(Object.keys(result.methods)).toEqual(methods);
    expect(Math.abs(result.loopShare - PUBLISHED.get(city).loopShare)).toBeLessThanOrEqual(0.05);
    for (const [method, ours] of Object.entries(result.methods)) {
      for (const metric of ['pointF1', 'pairF1']) {
        const { mean, se } = publishedScore(city, 'all', metric, method);
        expect(Math.abs(ours[metric].mean - mean), `${method} ${metric}`).toBeLessThanOrEqual(2 * se);
      }
    }
  },
);

test.for([
  ['osaka', 0.69, 0.47],
  ['glasgow', 0.79, 0.59],
  ['toronto', 0.79, 0.58],
])('%s: next-stop with Greedy keeps its accuracy', async ([city, point, pair], context) => {
  needs(context, flickr);
  const { greedy } = (
    await json(
      'evaluate',
      '--city',
      city,
      '--data',
      flickr.path,
      '--model',
      'next-stop',
      '--methods',
      'greedy',
    )
  ).methods;
  expect(greedy.pointF1.mean).toBeGreaterThanOrEqual(point);
  expect(greedy.pairF1.mean).toBeGreaterThanOrEqual(pair);
});
