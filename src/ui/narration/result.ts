import { isExact, isListViterbi, METHODS } from '../../decoding/methods.ts';
import { shortestOf, type Route } from '../../decoding/problem.ts';
import { count, listed, plural } from '../../common/format.ts';
import { BOUNDS_DETAIL } from './bounds.ts';
import { soFar, type Detail, type StepContext, type Narrator } from './frame.ts';
import { fillOf, listFrame } from './list.ts';
import { METHOD_ENTRIES } from './method-entries.ts';
import { answerWord, brokenClauses, wholeRoute } from './rules.ts';
import { repeatedPlaces, routeScene } from './scene.ts';
import { verdictOf } from './verdict.ts';
import { breakdown, describeRepeats } from './viterbi.ts';

function stoppedSentence(context: StepContext, route?: Route): string {
  const { recording, format, settings } = context;
  const { method, examined, bound } = recording;
  const ceiling =
    bound !== undefined && Number.isFinite(bound)
      ? ` No ${METHOD_ENTRIES[method].boundsWhat ?? format.say`route`} still unseen ${format.probabilities ? 'has a probability' : 'scores'} over ${format.score(bound)}.`
      : '';
  if (isListViterbi(method) && !route && !settings.loops)
    return `The search stopped after K = ${plural(examined, 'route')}, and found no ${answerWord(context)}. It could need far more. Branch and bound needs no list.`;
  if (isListViterbi(method))
    return `The search stopped after ${plural(examined, format.say`route`)}, before it had its answer.${ceiling}`;
  return `Time ran out${route ? ', so this route is not proven best' : ' before any route was found'}.${ceiling}`;
}

function conclusion(context: StepContext, route: Route): string {
  const { recording, format, problem, settings } = context;
  const shortest = shortestOf(problem);
  const broken = listed(brokenClauses(route.stops, context), 5);
  const alsoBroken = broken && ` It also ${broken}.`;
  const { method, examined, routes } = recording;
  const score = format.score(route.score);
  if (settings.loops && isListViterbi(method) && problem.rules)
    return format.say`Route ${count(examined)} is the first that keeps the rule: ${format.route(route.stops)}, with ${score}.`;
  if (settings.loops && isListViterbi(method))
    return `That makes ${plural(routes.length, format.say`route`)}, in order. The first has ${score}.`;
  if (format.probabilities)
    return `${METHODS[method].name} gives ${format.route(route.stops)}, with probability ${score}.${broken && ` It ${broken}, which breaks the rule.`}`;
  if (repeatedPlaces(route.stops).length > 0) {
    return `The best-scoring route goes round in circles: it visits ${describeRepeats(route.stops, context)}.${alsoBroken}`;
  }
  if (broken && route.stops.length >= shortest)
    return `${METHODS[method].name}'s route has no loop, but it breaks a rule: it ${broken}.`;
  if (METHODS[method].finds === 'walk')
    return `This time the best-scoring route (${score}) has no loop, so there is nothing to mend.`;
  if (isListViterbi(method) && routes.length === 1) {
    const rank = soFar(context, 'pop').find(({ accepted }) => accepted)?.rank ?? examined;
    return `Route ${count(rank)} is the first ${problem.rules ? 'that has no loop and keeps the rules' : 'without a loop'}. Routes come from the best down, so its ${score} is the best possible.`;
  }
  if (isExact(method) && recording.status !== 'optimal')
    return `This route scores ${score}. Some scores are so much larger than the rest that it cannot be proven best.`;
  if (isExact(method)) return `Proven: no ${answerWord(context)} scores more than this one's ${score}.`;
  const attempts = soFar(context, 'attempt');
  const winner = attempts.findLast(({ leads }) => leads);
  if (winner) {
    const [first, last] = [attempts[0], attempts[attempts.length - 1]].map(({ stops }) => stops.length);
    const others = attempts.length > 1 ? ` No request from ${first} to ${last} stops comes closer.` : '';
    return `The request for ${winner.stops.length} stops wins: after the cut, the route has ${winner.kept < shortest ? 'only ' : ''}${plural(winner.kept, 'stop')}, and ${shortest < problem.length ? `${shortest} to ` : ''}${problem.length} are wanted.${others}${alsoBroken}`;
  }
  if (route.stops.length < shortest)
    return `${METHODS[method].finds === 'guess' ? 'It has hit a dead end:' : 'No loop is left, but'} the route has only ${route.stops.length} of the ${shortest} stops wanted.${alsoBroken}`;
  return `${METHODS[method].name} gives a ${problem.rules ? 'route that keeps the rules and' : 'loop-free route that'} scores ${score}${context.best === undefined ? '' : `: ${verdictOf(context).text}`}.`;
}

function detailOf(context: StepContext, route?: Route): Detail {
  const { method, routes } = context.recording;
  if (routes.length > 1) {
    return {
      title: context.format.say`The ${routes.length} routes`,
      kind: 'routes',
      rows: routes.map((one) => ({ route: one })),
    };
  }
  if (isListViterbi(method)) return listFrame(context).detail;
  if (isExact(method)) return BOUNDS_DETAIL;
  const attempts = soFar(context, 'attempt');
  if (attempts.length > 0)
    return {
      title: 'Attempts',
      kind: 'attempts',
      attempts,
    };
  return breakdown(route?.stops ?? [], 0, context);
}

export const result: Narrator<'result'> = (_, context) => {
  const { status, routes } = context.recording;
  const { start } = context.problem;
  const route = routes.at(0);
  const shown = route ?? soFar(context, 'pop', 'skip').at(-1)?.route;
  const nothing = context.format.probabilities
    ? `With these numbers, every sequence ${context.problem.rules ? 'that keeps the rule ' : ''}has probability 0.`
    : status !== 'infeasible'
      ? 'None of the sampled routes keeps the rules.'
      : context.problem.rules
        ? 'No route keeps all of these rules. Relax one under Rules, or change the number of stops. Plan can say which rule is in the way.'
        : 'No route of this length exists: too many places or steps are forbidden.';
  return {
    sentence:
      status === 'stopped' ? stoppedSentence(context, route) : route ? conclusion(context, route) : nothing,
    scene: shown ? wholeRoute(shown.stops, context) : routeScene(start === undefined ? [] : [start]),
    detail: detailOf(context, route),
    fill: fillOf(context),
  };
};
