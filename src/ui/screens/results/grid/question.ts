import { queryKey, type City, type Query } from '../../../../cities/city.ts';
import { hashOf } from '../../../../common/hash.ts';
import { METHODS } from '../../../../decoding/methods.ts';
import { methodsFor, MODELS, modelsFor, type ModelId } from '../../../../models/catalogue.ts';
import type { Model } from '../../../../models/registry.ts';
import { type Answered, type Finding, type Pairing, type Question } from '../../../../teaching/survey.ts';
import { serial, type Job } from '../../../state/cache.ts';
import { type Colouring } from '../../../state/fields.ts';
import { lanes } from '../../../state/lanes.ts';
import { panelIdOf } from '../../../state/resolve/panels.ts';
import { useFields } from '../../../state/store.ts';
import { tripDataOf, walksKey } from '../../../state/training.ts';
import type { Entrant, Named } from '../boards.ts';

/** The grid runs hundreds of searches, so each gets only a share of the link's limits. */
const SHARE = { ofRoutes: 0.1, ofSeconds: 1 / 60 };

export const isAccuracy = (colouring: Colouring) => colouring === 'point-f1' || colouring === 'pair-f1';

/** One of the two methods whose F1 is compared, with the id that links give it. */
export interface Rival extends Named, Pick<Entrant, 'id' | 'source' | 'scored'> {
  /** The grid runs our methods itself, and takes a user's routes from Results. */
  measured: Pairing | Answered;
  placeIds?: string[];
}

function answeredBy({ answers }: Entrant): Answered {
  const routes = answers.map(({ truths: [trip], routes: [stops], prediction, pointF1, pairF1 }) => {
    const query = queryKey({ start: trip[0], length: trip.length });
    return [query, { stops, status: prediction.status, pointF1, pairF1 }] as const;
  });
  return { routes: new Map(routes) };
}

/** Each of our methods on each model, those of the chosen model first, and then the user's rows of Results. */
export function rivalsOn(city: City, main: ModelId, entrants: Entrant[]): Rival[] {
  const ours = [...new Set([main, ...modelsFor(city)])].flatMap((model) =>
    methodsFor(model).map((method) => ({
      id: panelIdOf({ model, method: METHODS[method] }, main),
      name: METHODS[method].name + (model === main ? '' : ` with ${MODELS[model].name}`),
      method: METHODS[method],
      model: MODELS[model].name,
      otherModel: model !== main,
      source: { model, method },
      measured: { model, method },
    })),
  );
  const yours = entrants.filter(({ origin }) => origin);
  return [...ours, ...yours.map((one) => ({ ...one, measured: answeredBy(one) }))];
}

/** The ids of the places on a user's route for this query. */
export function routeOf({ measured, placeIds }: Rival, query: Query): string[] | undefined {
  const answer = 'routes' in measured ? measured.routes.get(queryKey(query)) : undefined;
  return answer?.stops.map((place) => placeIds?.[place] ?? '');
}

/** What the grid asks of each query. */
export function useQuestion(
  city: City,
  model: Model,
  colouring: Colouring,
  [plus, minus]: Rival[],
): Question {
  const { pruned, ...link } = useFields('budget', 'seconds', 'pruned', 'c', 'rivals', 'width', 'diversity');
  if (!isAccuracy(colouring)) {
    const limits = {
      budget: Math.ceil(SHARE.ofRoutes * link.budget),
      seconds: SHARE.ofSeconds * link.seconds,
    };
    return { measure: colouring, model, pruned, ...limits };
  }
  // Training takes most of the time here, so a search keeps the link's whole limits.
  const experiment = { ...link, bestOfK: false };
  return { measure: 'f1', data: tripDataOf(city), pair: [plus.measured, minus.measured], experiment };
}

/** Puts a question to each query. After Cancel, it goes on from the findings so far. */
export function surveyJob(question: Question, queries: Query[]): Job<Finding[], Finding[]> {
  const asked =
    question.measure === 'f1'
      ? {
          ...question,
          data: [serial(question.data.trips), walksKey(question.data)],
          pair: question.pair.map((one) => ('model' in one ? one : hashOf(JSON.stringify([...one.routes])))),
        }
      : { ...question, model: serial(question.model) };
  return {
    key: ['survey', asked, queries.map(queryKey).join()],
    async run(signal, report, sofar = []) {
      const done = new Set(sofar.map(queryKey));
      // Short routes are quick, so the grid fills from the left.
      const missing = queries
        .filter((query) => !done.has(queryKey(query)))
        .sort((a, b) => a.length - b.length);
      report(sofar);
      const more = (found: Finding[]) => report([...sofar, ...found]);
      return [...sofar, ...(await lanes.survey.run((api) => api.survey(question, missing, more), signal))];
    },
  };
}
