import type { Candidate } from '../../decoding/steps.ts';
import { Candidates } from '../details/Candidates.tsx';
import { RouteList } from '../details/RouteList.tsx';
import { plural } from '../format.ts';
import type { Presenter } from './frame.ts';
import { over, routeScene, type Leg, type Stop } from './scene.ts';

const FANNED = 12;
const NAMED = 4;

export function bestFirst(candidates: Candidate[]): Candidate[] {
  return candidates.toSorted((a, b) => b.gain - a.gain);
}

export function namedCandidates(candidates: Candidate[]): Candidate[] {
  return bestFirst(candidates).slice(0, NAMED);
}

export const candidates: Presenter<'candidates'> = (step, moment) => {
  const { voice } = moment;
  const { prefix } = step;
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
    sentence: `From ${voice.name(from)}, weigh ${plural(step.candidates.length, 'unvisited place')} by α + β. Visited ones are struck out.`,
    scene: {
      legs: [...fan.reverse(), ...route.legs],
      stops: [...route.stops, ...named.map(({ place }): Stop => ({ place, tone: 'option' }))],
      struck: prefix,
      notes: new Map(named.map(({ place, gain }) => [place, `(${voice.score(gain)})`])),
    },
    detail: {
      title: `Candidates for stop ${prefix.length + 1}`,
      body: <Candidates show={moment} {...step} />,
    },
  };
};

export const pick: Presenter<'pick'> = (step, moment) => {
  const { voice } = moment;
  const { prefix, place } = step;
  const options = bestFirst(step.candidates);
  const second = options.at(1);
  const against = !second
    ? 'the only place left'
    : second.gain === options[0].gain
      ? `tied with ${voice.name(second.place)} but first in the list`
      : `against ${voice.score(second.gain)} for ${voice.name(second.place)}`;
  return {
    sentence: `Pick ${voice.name(place)}: it adds ${voice.score(options[0].gain)}, ${against}. Greedy never takes a pick back.`,
    scene: { ...routeScene([...prefix, place]), flag: { place, position: prefix.length, text: 'pick' } },
    detail: {
      title: `Candidates for stop ${prefix.length + 1}`,
      body: <Candidates show={moment} {...step} />,
    },
  };
};

export const beam: Presenter<'beam'> = ({ kept, dropped, extensions }, moment) => {
  const [leader, ...others] = kept;
  const last = leader.stops[leader.stops.length - 1];
  return {
    sentence: `Stop ${leader.stops.length}: of ${plural(extensions, 'way')} to go on, keep the best ${kept.length}. The leader reaches ${moment.voice.name(last)} with ${moment.voice.score(leader.score)}.`,
    scene: over(routeScene(leader.stops), ...others.slice(0, 16).map(({ stops }) => stops)),
    detail: {
      title: 'The beam',
      body: (
        <RouteList
          voice={moment.voice}
          rows={[
            ...kept.map((route) => ({ route })),
            ...dropped.map((route) => ({ route, note: 'dropped' })),
          ]}
        />
      ),
    },
  };
};
