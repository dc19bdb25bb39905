/** Per feature: scaled = raw × factor + shift. */
export interface Scaling {
  factor: number[];
  shift: number[];
}

/** Min-max scaling to [−1, 1] over the rows given. A feature that never varies becomes 0. */
export function fitScaling(width: number, rows: Iterable<ArrayLike<number>>): Scaling {
  const low = new Float64Array(width).fill(Infinity);
  const high = new Float64Array(width).fill(-Infinity);
  for (const row of rows) {
    for (let i = 0; i < width; i++) {
      if (row[i] < low[i]) low[i] = row[i];
      if (row[i] > high[i]) high[i] = row[i];
    }
  }
  const factor = Array.from(low, (least, i) => (high[i] > least ? 2 / (high[i] - least) : 0));
  return { factor, shift: Array.from(factor, (scale, i) => (scale === 0 ? 0 : -1 - low[i] * scale)) };
}
