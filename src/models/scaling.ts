/** Per feature: scaled = raw × factor + shift. */
export interface Scaling {
  factor: number[];
  shift: number[];
}

/** Min-max scaling to [−1, 1] over the rows given. A feature that never varies becomes 0. */
export function fitScaling(width: number, rows: Iterable<ArrayLike<number>>): Scaling {
  const low = new Array<number>(width).fill(Infinity);
  const high = new Array<number>(width).fill(-Infinity);
  for (const row of rows) {
    for (let i = 0; i < width; i++) {
      if (row[i] < low[i]) low[i] = row[i];
      if (row[i] > high[i]) high[i] = row[i];
    }
  }
  const factor = low.map((least, i) => (high[i] > least ? 2 / (high[i] - least) : 0));
  return { factor, shift: factor.map((scale, i) => (scale === 0 ? 0 : -1 - low[i] * scale)) };
}
