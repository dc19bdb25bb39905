import { useMemo } from 'react';
import type { City } from '../../cities/city.ts';
import type { Problem } from '../../decoding/problem.ts';
import { problemOf, type Model } from '../../models/registry.ts';
import { voiceOf, type Voice } from '../presenters/voice.ts';
import type { Resolved } from './use-query.ts';

export interface Posed {
  problem: Problem;
  voice: Voice;
}

/** The problem that a model poses for a query, and how to speak of it. */
export function pose(city: City, model: Model, { query, closed }: Resolved): Posed {
  const problem = problemOf(model, query, closed);
  return {
    problem,
    voice: voiceOf(
      problem,
      city.places.map(({ name }) => name),
    ),
  };
}

export function usePosed(city: City, model: Model, resolved: Resolved): Posed {
  return useMemo(() => pose(city, model, resolved), [city, model, resolved]);
}
