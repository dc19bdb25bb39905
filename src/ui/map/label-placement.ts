import type { Box, XY } from './geometry.ts';

export interface LabelRequest {
  /** The mark that the label belongs to. */
  anchor: Box;
  width: number;
  height: number;
  /** An essential label may overlap a little. Any label without room is left out, and shows on hover. */
  essential: boolean;
}

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return across > 0 && down > 0 ? across * down : 0;
}

const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const DISTANCES = [3, 18, 36];

/**
 * Gives each label, in order, the best spot around its mark: inside the frame, clear of the marks and of earlier labels,
 * near, and crossing as little of the routes as it can.
 */
export function placeLabels(
  requests: LabelRequest[],
  marks: Box[],
  routePoints: XY[],
  frame: Box,
): (Box | undefined)[] {
  const taken = [...marks];
  return requests.map(({ anchor, width, height, essential }) => {
    let best = { box: anchor, cost: Infinity, blocked: 0 };
    for (const distance of DISTANCES) {
      if (best.cost <= 2 * distance) break;
      for (const [dx, dy] of DIRECTIONS) {
        const pull = dx !== 0 && dy !== 0 ? 5 : 0;
        const box = {
          x: anchor.x + (anchor.width - width) / 2 + dx * ((anchor.width + width) / 2 + distance - pull),
          y: anchor.y + (anchor.height - height) / 2 + dy * ((anchor.height + height) / 2 + distance - pull),
          width,
          height,
        };
        const blocked = taken.reduce(
          (area, other) => area + overlap(box, other),
          width * height - overlap(box, frame),
        );
        const crossings = routePoints.filter(
          ({ x, y }) => x > box.x - 4 && x < box.x + width + 4 && y > box.y - 4 && y < box.y + height + 4,
        );
        const cost = 3 * blocked + 14 * crossings.length + 2 * distance;
        if (cost < best.cost - 0.01) best = { box, cost, blocked };
      }
    }
    if (best.blocked > (essential ? 0.2 * width * height : 4)) return undefined;
    taken.push(best.box);
    return best.box;
  });
}
