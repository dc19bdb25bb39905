// The work that needs a model's training code. It loads on first use, so that a worker that only decodes starts sooner.
export { setSolverUrl } from '../decoding/ilp/solver.ts';
export { cityProblem } from '../evaluation/own/city-problems.ts';
export { runTrial } from '../evaluation/own/trial.ts';
export { adviceFor } from '../planning/advice.ts';
export { findPlans } from '../planning/plans.ts';
export { growthOfK } from '../teaching/growth.ts';
export { survey } from '../teaching/survey.ts';
export { tourLength, tourQuery } from '../teaching/tour-query.ts';
export { trainWithOpening } from '../teaching/train-without.ts';
