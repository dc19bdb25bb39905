import { range, sum } from '../../common/numbers.ts';
import { seededRandom, shuffled } from '../../common/random.ts';
import { dot } from '../../common/vectors.ts';

/** One training example, standing for `count` identical trips. */
export interface Block {
  count: number;
  /** Finds the most violated constraint. Writes Ψ(trip) − Ψ(rival) into `margin`, and returns the rival's loss. */
  oracle(weights: Float64Array, margin: Float64Array): number;
  /** Set by the oracle: the most by which its latest rival may fall short of the best one. Infinity means unknown. */
  doubt?: number;
}

export interface Solution {
  weights: Float64Array;
  passes: number;
  /** The duality gap, as a share of the objective. No other weights can lower the objective by more than this share. */
  gap: number;
  /** False if a doubt was unknown. Then `gap` counts only the rivals that were found, and the true gap may be larger. */
  certified: boolean;
  /** The share of the steps whose rival was not proven best. */
  unproven: number;
}

/** Training stops when the duality gap is under this share of the objective. */
export const TOLERANCE = 0.01;
const MOST_PASSES = 200;

/**
 * Minimises ½‖w‖² + (C/N)·Σξ by block-coordinate Frank-Wolfe with weighted averaging (Lacoste-Julien and others,
 * 2013). The weights are a sum of one share for each block. Each step moves one share towards its target, which is
 * the margin against the block's rival, multiplied by the block's part of C.
 */
export function frankWolfe(
  blocks: Block[],
  width: number,
  c: number,
  onProgress?: (share: number) => void,
): Solution {
  const perTrip = c / sum(blocks.map(({ count }) => count));
  const random = seededRandom(1);
  const shares = Array.from(blocks, () => ({ weights: new Float64Array(width), loss: 0 }));
  const weights = new Float64Array(width);
  const average = new Float64Array(width);
  const margin = new Float64Array(width);
  let loss = 0;
  let averageLoss = 0;
  let steps = 0;
  let doubted = 0;

  function improve(index: number): void {
    const share = shares[index];
    const rivalLoss = blocks[index].oracle(weights, margin);
    if (blocks[index].doubt) doubted++;
    // When the trip already beats its rival by at least the rival's loss, the target is zero.
    const scale = rivalLoss > dot(weights, margin) ? perTrip * blocks[index].count : 0;
    const lossChange = scale * rivalLoss - share.loss;
    const own = share.weights;
    let along = 0;
    let squared = 0;
    for (let i = 0; i < width; i++) {
      const towards = scale * margin[i] - own[i];
      along += towards * weights[i];
      squared += towards * towards;
    }
    const gap = lossChange - along;
    const size = gap > 0 ? Math.min(1, gap / squared) : 0;
    const recency = 2 / (steps++ + 2);
    for (let i = 0; i < width; i++) {
      const move = size * (scale * margin[i] - own[i]);
      own[i] += move;
      weights[i] += move;
      average[i] += recency * (weights[i] - average[i]);
    }
    share.loss += size * lossChange;
    loss += size * lossChange;
    averageLoss += recency * (loss - averageLoss);
  }

  /** The slack of all of a block's trips under the averaged weights. */
  function slackOf(block: Block, index: number): number {
    const violation = block.oracle(average, margin) - dot(average, margin);
    const { count, doubt = 0 } = block;
    if (doubt < Infinity) return count * Math.max(0, violation + doubt);
    // The share is a mixture of earlier rivals. If an inexact oracle were allowed to do worse than those, this block's
    // gap would be negative, would hide the gaps of the others, and would stop the training too early.
    const share = shares[index];
    return Math.max(0, count * violation, (share.loss - dot(average, share.weights)) / perTrip);
  }

  /** Computes the duality gap of the averaged weights. This takes as long as a pass over all blocks. */
  function certify(): number {
    const regulariser = dot(average, average) / 2;
    const primal = regulariser + perTrip * sum(blocks.map(slackOf));
    return primal > 0 ? (primal - (averageLoss - regulariser)) / primal : 0;
  }

  let gap = 1;
  let passes = 0;
  let done = 0;
  for (let nextCheck = 4; gap > TOLERANCE && passes < MOST_PASSES;) {
    for (const index of shuffled(range(blocks.length), random)) improve(index);
    if (++passes === nextCheck) {
      gap = certify();
      // The gap falls roughly as 1/passes, so the next check comes later when the gap is far above the tolerance.
      nextCheck = Math.min(
        MOST_PASSES,
        2 * passes,
        Math.max(passes + 2, Math.ceil(passes * Math.sqrt(gap / TOLERANCE))),
      );
    }
    done = Math.max(done, passes / (passes + 20), Math.log(Math.max(gap, TOLERANCE)) / Math.log(TOLERANCE));
    onProgress?.(done);
  }
  const certified = blocks.every(({ doubt }) => doubt !== Infinity);
  return { weights: average, passes, gap, certified, unproven: doubted / steps };
}
