import type { PlaceRole, TripRole } from './columns.ts';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The header to use for each role, in place of the one recognised. An empty string means "none". */
export type Assigned<Role extends string> = Partial<Record<Role, string>>;

export interface ReadOptions {
  placeColumns?: Assigned<PlaceRole>;
  tripColumns?: Assigned<TripRole>;
  /** Settles dates such as 03/04/2015. */
  dates?: DateOrder;
  /** The encoding of files that are neither UTF-8 nor UTF-16. Default windows-1252. */
  encoding?: string;
  /** Leave faulty rows out, and list them, in place of stopping at the first. */
  skipBadRows?: boolean;
  /** Called with the share of a table that has been read. */
  onProgress?: (share: number) => void;
}

export interface LeftOutRow {
  file: string;
  row: number;
  reason: string;
}

/** What the reader noticed on the way. */
export interface Report {
  warnings: string[];
  leftOut: LeftOutRow[];
  /** Visits to a place that the same trip had already visited. */
  repeats: number;
  /** The rows of those visits, in `leftOut`. A visit may have several photos. */
  repeatRows: number;
}

export function emptyReport(): Report {
  return { warnings: [], leftOut: [], repeats: 0, repeatRows: 0 };
}
