import { create } from 'zustand';
import type { Sort } from '../../views/charts/DataTable.tsx';

interface Choices {
  /** The name of the method that the others are set against. */
  baseline?: string;
  /** The order of the table of cases. */
  sort?: Sort;
}

/** What was chosen in Results' tables. It outlasts a visit to Compare. */
export const useChoices = create<Choices>(() => ({}));
