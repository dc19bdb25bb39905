import { expose } from 'comlink';
import { parentPort, workerData } from 'node:worker_threads';
import type { Query, TripData } from '../cities/city.ts';
import type { Experiment } from '../evaluation/experiment.ts';
import { evaluateFold } from '../evaluation/fold.ts';
import { endpointOf } from './thread-endpoint.ts';

const { data, experiment } = workerData as { data: TripData; experiment: Experiment };
if (parentPort) expose((query: Query) => evaluateFold(data, query, experiment), endpointOf(parentPort));
