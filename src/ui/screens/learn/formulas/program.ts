import type { UnorderedSolution } from '../../../../teaching/unordered-ilp.ts';
import { PAPER, tex, type Formula } from './formula.ts';
import { stopRows } from './routes.ts';
import { cellsOf, termsOf, type Town } from './terms.ts';

/** The integer program, with the steps that one solution chooses. */
export function programFormula(
  town: Town,
  { path, cycles }: Omit<UnorderedSolution, 'score'>,
  ordered: boolean,
): Formula {
  const { alpha, beta } = termsOf(town);
  const { size, length } = town.trellis;
  const { route } = town.format;
  const rings = cycles.map((cycle) => [...cycle, cycle[0]]);
  const entered = cellsOf([...path.slice(1), ...cycles.flat()]);
  const steps = [path, ...rings].flatMap((part) => part.slice(1).map((to, index) => [part[index], to]));
  const order = {
    tex: tex`v_j-v_k+1\le ${size - 1}\,(1-u_{jk})`,
    says: 'the order number rises along every chosen step',
    light: { route: rings.at(0) ?? path.slice(1) },
  };
  return {
    name: 'The integer program',
    lines: [
      [
        tex`\max\;`,
        { ...alpha(0, path[0]), tex: tex`\alpha(s)` },
        '{}+{}',
        {
          tex: tex`\textstyle\sum_{j,k}u_{jk}\big[\beta(j,k)+\alpha(k)\big]`,
          says: 'the scores of all chosen steps, and of the places that they enter',
          light: { route: path, cells: entered },
        },
      ],
      [
        {
          tex: tex`\textstyle\sum_k u_{sk}=1,`,
          says: 'one step leaves the start',
          light: { route: path.slice(0, 2) },
        },
        {
          tex: tex`\textstyle\;\sum_j u_{js}=0,`,
          says: 'no step enters the start',
          light: alpha(0, path[0]).light,
        },
        {
          tex: tex`\textstyle\;\sum_{j,k}u_{jk}=${length - 1}`,
          says: `there are ${length - 1} steps`,
          light: { route: path, cells: entered },
        },
      ],
      [
        {
          tex: tex`\textstyle\sum_i u_{ki}\le\sum_j u_{jk}\le 1`,
          says: 'each other place is entered at most once, and is left only if it is entered',
          light: { cells: entered },
        },
        tex`\quad(k\ne s)`,
      ],
      [order, ordered ? tex`\quad(j,k\ne s)` : tex`\quad\text{(switched off)}`],
    ],
    meaning: `u is 1 if place k directly follows place j, and 0 if not. The start is s. Each other place has an order number v, from 2 to ${size}. Where u is 1, the last line says that v must rise.`,
    given: 'These steps have u = 1.',
    columns: [tex`\beta(j,k)`, tex`\alpha(k)`],
    rows: [
      { ...stopRows(town, path)[0], label: 'the start' },
      ...steps.map(([from, to]) => ({ label: route([from, to]), terms: [beta(1, from, to), alpha(1, to)] })),
    ],
    takes: 'sum',
    result: tex`\text{score}`,
    source: `${PAPER}, section 4, with α(s) added. The last line is from Miller, Tucker and Zemlin, “Integer programming formulation of traveling salesman problems” (1960).`,
  };
}
