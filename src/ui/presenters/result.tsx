import { isExact, isListViterbi, METHOD_NAMES } from '../../decoding/methods.ts';
import type { Route } from '../../decoding/problem.ts';
import { Attempts } from '../details/Attempts.tsx';
import { RouteList } from '../details/RouteList.tsx';
import { count, plural } from '../format.ts';
import { boundsDetail } from './bounds.tsx';
import { soFar, type Frame, type Moment, type Presenter } from './frame.ts';
import { listFrame } from './list.tsx';
import { EMPTY_SCENE, repeatedPlaces } from './scene.ts';
import { verdictOf } from './verdict.ts';
import { breakdown, describeRepeats, wholeRoute } from './viterbi.tsx';

function stoppedSentence({ recording, voice }: Moment, route?: Route): string {
  const { method, examined, bound } = recording;
  const ceiling =
    bound !== undefined && Number.isFinite(bound)
      ? ` No ${method === 'reorder' ? 'order of these places' : 'route'} still unseen scores over ${voice.score(bound)}.`
      : '';
  if (isListViterbi(method))
    return `The search stopped after ${plural(examined, 'route')}, before it had its answer.${ceiling}`;
  return `Time ran out${route ? ', so this route is not proven best' : ' before any route was found'}.${ceiling}`;
}

function conclusion(moment: Moment, route: Route): string {
  const { recording, voice, trellis, settings } = moment;
  const { method, examined, routes } = recording;
  const score = voice.score(route.score);
  if (settings.loops && isListViterbi(method))
    return `That makes ${plural(routes.length, 'route')}, in order. The first has ${score}.`;
  if (voice.probabilities)
    return `${METHOD_NAMES[method]} gives ${voice.route(route.stops)}, with probability ${score}.`;
  if (repeatedPlaces(route.stops).length > 0) {
    return `The best-scoring route goes round in circles: it visits ${describeRepeats(route.stops, moment)}.`;
  }
  if (method === 'viterbi')
    return `This time the best-scoring route (${score}) has no loop, so there is nothing to mend.`;
  if (isListViterbi(method) && routes.length === 1) {
    const rank = soFar(moment, 'pop').find(({ accepted }) => accepted)?.rank ?? examined;
    return `Route ${count(rank)} is the first without a loop. Routes come in falling order, so its ${score} is the best possible.`;
  }
  if (isExact(method) && recording.status !== 'optimal')
    return `This route scores ${score}. Some scores are so much larger than the rest that it cannot be proven best.`;
  if (isExact(method)) return `Proven: no loop-free route scores more than this one's ${score}.`;
  const winner = soFar(moment, 'attempt').findLast(({ leads }) => leads);
  if (winner) {
    return `The request for ${winner.stops.length} stops wins: it leaves ${winner.kept} of the ${trellis.length} wanted, and is the first to come that close.`;
  }
  if (route.stops.length < trellis.length)
    return `${method === 'greedy' || method === 'beam' ? 'It has hit a dead end:' : 'No loop is left, but'} the route has only ${route.stops.length} of the ${trellis.length} stops wanted.`;
  return `${METHOD_NAMES[method]} gives a loop-free route that scores ${score}${moment.best === undefined ? '' : `: ${verdictOf(moment).text}`}.`;
}

function detailOf(moment: Moment, route?: Route): Frame['detail'] {
  const { method, routes } = moment.recording;
  if (routes.length > 1) {
    return {
      title: `The ${routes.length} routes`,
      body: <RouteList voice={moment.voice} rows={routes.map((one) => ({ route: one }))} />,
    };
  }
  if (isListViterbi(method)) return listFrame(moment).detail;
  if (isExact(method)) return boundsDetail(moment);
  if (method === 'loop-elim-plus')
    return {
      title: 'Attempts',
      body: <Attempts attempts={soFar(moment, 'attempt')} wanted={moment.trellis.length} />,
    };
  return breakdown(route?.stops ?? [], moment);
}

export const result: Presenter<'result'> = (_, moment) => {
  const { status, routes, method } = moment.recording;
  const route = routes.at(0);
  const shown = route ?? soFar(moment, 'pop', 'skip').at(-1)?.route;
  const nothing = moment.voice.probabilities
    ? 'With these numbers, every sequence has probability 0.'
    : 'No route of this length exists: too many places or steps are forbidden.';
  return {
    sentence:
      status === 'stopped' ? stoppedSentence(moment, route) : route ? conclusion(moment, route) : nothing,
    scene: shown ? wholeRoute(shown, moment) : EMPTY_SCENE,
    detail: detailOf(moment, route),
    fill: isListViterbi(method)
      ? listFrame(moment).fill
      : method === 'viterbi'
        ? { direction: 'forward' }
        : undefined,
  };
};
