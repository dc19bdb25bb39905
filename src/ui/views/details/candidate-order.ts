const SHOWN = 30;
const MOST_ABOVE = 2;

/** Rows that come best first, with all but the most tempting of the struck-out leaders moved to the end, so that the best allowed row is in view. */
export function withChoiceInView<Row>(rows: Row[], allowed: (row: Row) => boolean): Row[] {
  const first = Math.max(MOST_ABOVE, rows.findIndex(allowed));
  return [
    ...rows.slice(0, MOST_ABOVE),
    ...rows.slice(first, first + SHOWN),
    ...rows.slice(MOST_ABOVE, first),
  ];
}
