import { inflationReport } from '../../../evaluation/inflation-report.ts';
import type { Contender } from '../../../evaluation/contenders.ts';
import type { View } from './boards.ts';

/** The methods that a table shows for one city. */
export interface Field {
  id: string;
  title: string;
  contenders: Contender[];
}

export function inflationIn({ id, title, contenders }: Field, { protocol, pairs }: View) {
  const { sentence, values, ...table } = inflationReport(contenders, protocol, pairs, id);
  const data = () => ({ header: table.header, rows: values });
  return { sentence, table: { ...table, caption: `What inflates the scores on ${title}`, data } };
}
