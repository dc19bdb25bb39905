import type { City } from '../../../cities/city.ts';
import type { Remedy } from '../../../planning/advice.ts';
import { changeQuery } from '../../state/use-query.ts';
import { linkChange } from '../../state/use-rules.ts';

/** A button for each change that lets a route through. */
export function Remedies({ city, remedies }: { city: City; remedies: Remedy[] }) {
  return remedies.map(({ label, change }) => (
    <button
      key={label}
      type="button"
      className="button"
      onClick={() => changeQuery(linkChange(city, change))}
    >
      {label}
    </button>
  ));
}
