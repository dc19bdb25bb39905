import type { City } from '../../cities/city.ts';
import { centreOf, distanceKm } from '../../cities/geo.ts';
import type { Recording } from '../../decoding/recording.ts';

/** A frame with fewer places than this loses all sense of where it is. */
const LEAST_PLACES = 6;

/** The places to frame for a whole run: its answer, the looping route that it starts from, and enough neighbours for context. */
export function focusOf(
  { places }: City,
  candidates: number[],
  recording: Recording | undefined,
  fallback: number[],
): number[] {
  const opening =
    recording?.steps.find((step) => step.kind === 'pop' || step.kind === 'viterbi-route')?.route.stops ?? [];
  const own = [...(recording?.routes.at(0)?.stops ?? []), ...opening];
  const framed = new Set(own.length > 0 ? own : fallback);
  const centre = centreOf([...framed].map((place) => places[place]));
  const nearest = candidates
    .map((place) => ({ place, km: distanceKm(centre, places[place]) }))
    .sort((a, b) => a.km - b.km);
  for (const { place } of nearest) if (framed.size < LEAST_PLACES) framed.add(place);
  return [...framed];
}
