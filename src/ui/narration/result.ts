import { count, listed, plural } from '../../common/format.ts';
import type { Method } from '../../decoding/methods.ts';
import { FORBIDDEN, shortestOf, type Route } from '../../decoding/problem.ts';
import { describeFault } from '../../sandbox/job.ts';
import { BOUNDS_DETAIL } from './bounds.ts';
import { afterCut } from './cutting.ts';
import { soFar, type Frame, type Narrator, type StepContext } from './frame.ts';
import { losingPick } from './greedy.ts';
import { fillOf, listFrame } from './list.ts';
import { answerWord, brokenClauses, wholeRoute } from './rules.ts';
import { repeatedPlaces, routeScene } from './scene.ts';
import { verdictOf } from './verdict.ts';
import { describeRepeats } from './viterbi.ts';

/** How the end of a run is told. Each part is optional, and has a default wording. */
interface Ending {
  /** What to say of a route that has no loop and breaks no rule. */
  found?: (route: Route, context: StepContext) => string;
  stopped?: (context: StepContext) => string | undefined;
  /** Why a run that came to its end has no route, although one may exist. */
  noRoute?: string;
  /** How a sentence about a route that is too short begins. */
  fallsShort?: string;
  detail?: (context: StepContext) => Frame['detail'];
  /** Shows why the route came out as it did. What it gives takes the place of the usual parts of the frame. */
  explain?: (route: Route, context: StepContext) => Partial<Frame> | undefined;
}

function boundSentence({ recording: { method, bound }, format }: StepContext): string {
  if (bound === undefined || !Number.isFinite(bound)) return '';
  return ` No ${method.boundsWhat ?? format.say`route`} that is not yet found ${format.probabilities ? 'has a probability' : 'scores'} over ${format.score(bound)}.`;
}

function proof({ score }: Route, context: StepContext): string {
  return context.recording.status === 'optimal'
    ? `Proven: no ${answerWord(context)} scores more than this one's ${context.format.score(score)}.`
    : `This route scores ${context.format.score(score)}. Some scores are so much larger than the rest that it cannot be proven best.`;
}

const ENDINGS: Record<Method['approach'], Ending> = {
  trellis: {
    found: ({ score }, { format }) =>
      `This time the best-scoring route (${format.score(score)}) has no loop, so it is the answer.`,
    explain: (route, context) =>
      context.format.probabilities || repeatedPlaces(route.stops).length === 0
        ? undefined
        : { reason: 'Viterbi does not remember where it has been, so a good place earns its points again.' },
  },
  cutting: { explain: ({ stops }, context) => ({ scene: afterCut(wholeRoute(stops, context), context) }) },
  choosing: {},
  own: {
    stopped: ({ recording: { fault } }) => fault && describeFault(fault),
  },
  'stop by stop': { fallsShort: 'It has hit a dead end:', explain: losingPick },
  sampling: {
    fallsShort: 'It has hit a dead end:',
    noRoute: 'None of the sampled routes keeps the rules.',
  },
  bounds: { found: proof, detail: () => BOUNDS_DETAIL },
  attempts: {
    found(_, context) {
      const { length } = context.problem;
      const shortest = shortestOf(context.problem);
      const attempts = soFar(context, 'attempt');
      const winner = attempts.findLast(({ leads }) => leads) ?? attempts[0];
      const [first, last] = [attempts[0], attempts[attempts.length - 1]].map(({ stops }) => stops.length);
      const others = attempts.length > 1 ? ` No attempt with ${first} to ${last} stops comes closer.` : '';
      return `The attempt with ${winner.stops.length} stops wins: after the cut, the route has ${winner.kept < shortest ? 'only ' : ''}${plural(winner.kept, 'stop')}, and ${shortest < length ? `${shortest} to ` : ''}${length} are wanted.${others}`;
    },
    detail: (context) => ({ title: 'Attempts', kind: 'attempts', attempts: soFar(context, 'attempt') }),
  },
  listing: {
    found(route, context) {
      const { recording, problem, format } = context;
      if (recording.routes.length > 1) return proof(route, context);
      const rank = soFar(context, 'pop').find(({ accepted }) => accepted)?.rank ?? recording.examined;
      return `Route ${count(rank)} is the first ${problem.rules ? 'that has no loop and keeps the rules' : 'without a loop'}. Routes come from the best down, so its ${format.score(route.score)} is the best possible for such a route.`;
    },
    stopped(context) {
      const { recording, settings, format } = context;
      return recording.routes.length === 0 && !settings.loops
        ? `The search stopped after K = ${plural(recording.examined, 'route')}, and found no ${answerWord(context)}. It may need many more. Try branch and bound, which does not list routes.`
        : `The search stopped after ${plural(recording.examined, format.say`route`)}, before it had its answer.${boundSentence(context)}`;
    },
    detail: (context) => listFrame(context).detail,
  },
};

function conclusion(route: Route, context: StepContext, ending: Ending): string {
  const { recording, format, problem, settings } = context;
  const { method, examined, routes } = recording;
  const { stops } = route;
  const shortest = shortestOf(problem);
  const broken = listed(brokenClauses(stops, context), 5);
  const alsoBroken = broken && ` It also ${broken}.`;
  const score = format.score(route.score);
  if (settings.loops && method.listing) {
    return problem.rules
      ? format.say`Route ${count(examined)} is the first that keeps the rule: ${format.route(stops)}, with ${score}.`
      : `That makes ${plural(routes.length, format.say`route`)}. The best has ${score}.`;
  }
  if (format.probabilities)
    return `${method.name} gives ${format.route(stops)}, with probability ${score}.${broken && ` It ${broken}, which breaks the rule.`}`;
  if (repeatedPlaces(stops).length > 0)
    return `${method.finds === 'walk' ? 'The best-scoring' : `${method.name}'s`} route goes round in circles: it visits ${describeRepeats(stops, context)}.${alsoBroken}`;
  if (broken && stops.length >= shortest)
    return `${method.name}'s route has no loop, but it breaks a rule: it ${broken}.`;
  if (route.score === FORBIDDEN)
    return `${method.name}'s route has no score: the model forbids one of its places or steps.${alsoBroken}`;
  const own = ending.found?.(route, context);
  if (own) return own + alsoBroken;
  if (stops.length < shortest)
    return `${ending.fallsShort ?? 'No loop is left, but'} the route has only ${stops.length} of the ${shortest} stops wanted.${alsoBroken}`;
  return `${method.name} gives a ${problem.rules ? 'route that keeps the rules and' : 'loop-free route that'} scores ${score}${context.best === undefined ? '' : `: ${verdictOf(context).text}`}.`;
}

function whyNoRoute({ recording, format, problem }: StepContext, ending: Ending): string {
  if (format.probabilities)
    return `With these numbers, every sequence ${problem.rules ? 'that keeps the rule ' : ''}has probability 0.`;
  if ('unanswered' in recording) return `The file of ${recording.method.name} has no answer to this query.`;
  if (recording.status !== 'infeasible') return ending.noRoute ?? `${recording.method.name} found no route.`;
  return problem.rules
    ? 'No route keeps all of these rules. Relax one under Rules, or change the number of stops.'
    : 'No route of this length exists: too many places or steps are forbidden.';
}

export const result: Narrator<'result'> = (_, context) => {
  const { status, routes, method } = context.recording;
  const { start } = context.problem;
  const ending = ENDINGS[method.approach];
  const route = routes.at(0);
  const shown = route ?? soFar(context, 'pop', 'skip').at(-1)?.route;
  const outOfTime = `Time ran out${route ? ', so this route is not proven best' : ' before any route was found'}.`;
  return {
    sentence:
      status === 'stopped'
        ? (ending.stopped?.(context) ?? outOfTime + boundSentence(context))
        : route
          ? conclusion(route, context, ending)
          : whyNoRoute(context, ending),
    scene: shown ? wholeRoute(shown.stops, context) : routeScene(start === undefined ? [] : [start]),
    detail:
      routes.length > 1
        ? {
            title: context.format.say`The ${routes.length} routes`,
            kind: 'routes',
            rows: routes.map((one) => ({ route: one })),
          }
        : ending.detail?.(context),
    fill: fillOf(context),
    ...(route && status !== 'stopped' && ending.explain?.(route, context)),
  };
};
