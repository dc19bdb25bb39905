import { Option } from 'commander';
import type { inflationReport } from '../evaluation/inflation-report.ts';
import { print, printTable } from './output.ts';

export interface InflationFlag {
  inflation?: boolean;
}

export const inflationOption = () =>
  new Option('--inflation', 'also show what inflates the scores: the given stops, and repeats');

export function printInflation({ header, rows, note, sentence }: ReturnType<typeof inflationReport>): void {
  print('');
  printTable([header, ...rows]);
  print(note);
  if (sentence) print(sentence);
}
