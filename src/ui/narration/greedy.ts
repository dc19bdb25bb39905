import { shortestOf } from '../../decoding/problem.ts';
import type { Candidate, RuledOut } from '../../decoding/steps.ts';
import { count, plural } from '../../common/format.ts';
import type { Narrator, StepContext } from './frame.ts';
import { rulesBehind, whyRuledOut } from './rules.ts';
import { growingScene, over, routeScene, type Leg, type Scene, type Stop } from './scene.ts';

const FANNED = 12;
const NAMED = 4;

export function bestFirst<C extends Candidate>(candidates: C[]): C[] {
  return candidates.toSorted((a, b) => b.gain - a.gain);
}

export function namedCandidates<C extends Candidate>(candidates: C[]): C[] {
  return bestFirst(candidates).slice(0, NAMED);
}

/** Adds the most tempting of the places that the rules have removed: struck out, each with its reason. */
function withRuledOut(scene: Scene, prefix: number[], ruledOut: RuledOut[], context: StepContext): Scene {
  const shown = namedCandidates(ruledOut);
  const from = prefix[prefix.length - 1];
  return {
    ...scene,
    at: prefix.length,
    legs: [
      ...shown.map(({ place }): Leg => ({ from, to: place, position: prefix.length, tone: 'barred' })),
      ...scene.legs,
    ],
    stops: [...scene.stops, ...shown.map(({ place }): Stop => ({ place, tone: 'fault' }))],
    // Where rules remove places, only those are struck out: a required place that has been visited is no failure.
    // Nor is the place where the visitor stands.
    struck: [...(ruledOut.length > 0 ? [] : prefix.slice(0, -1)), ...ruledOut.map(({ place }) => place)],
    barred: ruledOut.map(({ place }) => ({ place, position: prefix.length })),
    notes: new Map([
      ...(scene.notes ?? []),
      ...shown.map((one) => [one.place, `(${whyRuledOut(one, context)})`] as const),
    ]),
  };
}

export const candidates: Narrator<'candidates'> = (step, context) => {
  const { format } = context;
  const { prefix, ruledOut } = step;
  const from = prefix[prefix.length - 1];
  const options = bestFirst(step.candidates).slice(0, FANNED);
  const [high, low] = [options[0].gain, options[options.length - 1].gain];
  const fan = options.map(({ place, gain }): Leg => ({
    from,
    to: place,
    position: prefix.length,
    tone: 'option',
    weight: high > low ? (gain - low) / (high - low) : 0.5,
  }));
  const named = namedCandidates(options);
  const route = routeScene(prefix);
  return {
    sentence: `From ${format.name(from)}, weigh ${plural(step.candidates.length, 'unvisited place')}: the score of each place (α) plus the score of the step to it (β). ${ruledOut.length === 0 ? 'Visited ones are struck out' : `${count(ruledOut.length)} more ${ruledOut.length === 1 ? 'is' : 'are'} struck out by ${rulesBehind(ruledOut)}`}.`,
    scene: withRuledOut(
      {
        legs: [...fan.reverse(), ...route.legs],
        stops: [...route.stops, ...named.map(({ place }): Stop => ({ place, tone: 'option' }))],
        follow: [from, options[0].place],
        offers: step.candidates,
        notes: new Map(named.map(({ place, gain }) => [place, `(${format.against(gain, high)})`])),
      },
      prefix,
      ruledOut,
      context,
    ),
    detail: {
      title: `Candidates for stop ${prefix.length + 1}`,
      kind: 'candidates',
      step,
    },
  };
};

export const pick: Narrator<'pick'> = (step, context) => {
  const { format } = context;
  const { prefix, place } = step;
  const options = bestFirst(step.candidates);
  const second = options.at(1);
  const adds = format.score(options[0].gain);
  const why = !second
    ? `${adds}, the only place ${step.ruledOut.length > 0 ? 'that the rules allow' : 'left'}`
    : second.gain === options[0].gain
      ? `${adds}, tied with ${format.name(second.place)} but first in the list`
      : format.fine
        ? `${format.gap(options[0].gain, second.gain)} more than the next best, ${format.name(second.place)}`
        : `${adds}, against ${format.score(second.gain)} for ${format.name(second.place)}`;
  return {
    sentence: `Pick ${format.name(place)}: it adds ${why}. Greedy never takes a pick back.`,
    scene: {
      ...growingScene([...prefix, place]),
      offers: step.candidates,
      flag: { place, position: prefix.length, text: 'pick' },
    },
    detail: {
      title: `Candidates for stop ${prefix.length + 1}`,
      kind: 'candidates',
      step,
    },
  };
};

export const deadEnd: Narrator<'dead-end'> = (step, context) => {
  const { prefix, ruledOut } = step;
  const place = prefix[prefix.length - 1];
  const stranded = context.recording.routes.some(
    ({ broken, stops }) => broken ?? stops.length < shortestOf(context.problem),
  );
  const text = stranded ? 'dead end' : 'nothing more fits';
  return {
    sentence: `${stranded ? 'A dead end' : 'Nothing more fits'}: after ${context.format.name(place)}, every place that is left is struck out by ${rulesBehind(ruledOut)}.`,
    scene: {
      ...withRuledOut(growingScene(prefix), prefix, ruledOut, context),
      flag: { place, position: prefix.length - 1, text },
    },
    detail: { title: `No candidate for stop ${prefix.length + 1}`, kind: 'candidates', step },
  };
};

export const beam: Narrator<'beam'> = ({ kept, dropped, extensions }, context) => {
  const [leader, ...others] = kept;
  const last = leader.stops[leader.stops.length - 1];
  return {
    sentence: `Stop ${leader.stops.length}: of ${plural(extensions, 'way')} to go on, keep the best ${kept.length}. The leader reaches ${context.format.name(last)} with ${context.format.score(leader.score)}.`,
    scene: over(growingScene(leader.stops), ...others.slice(0, 16).map(({ stops }) => stops)),
    detail: {
      title: 'The beam',
      kind: 'routes',
      rows: [...kept.map((route) => ({ route })), ...dropped.map((route) => ({ route, note: 'dropped' }))],
    },
  };
};
