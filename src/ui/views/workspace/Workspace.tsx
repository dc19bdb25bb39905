import { useEffect, type ComponentType, type ReactNode } from 'react';
import { titleOf, type City } from '../../../cities/city.ts';
import { MODELS, PLAN_MODEL } from '../../../models/catalogue.ts';
import { Credit, creditOf } from '../../state/credit.ts';
import { notify } from '../../state/notices.ts';
import { useLink } from '../../state/store.ts';
import { useCity, usePinned } from '../../state/use-city.ts';
import type { Trained } from '../../state/training.ts';
import { useModel, useModelId } from '../../state/use-model.ts';
import { Waiting } from '../../widgets/Waiting.tsx';
import { NoCity } from './NoCity.tsx';
import { QueryBar, QueryPicker } from './QueryBar.tsx';
import { RulesMenu } from './RulesMenu.tsx';

export interface TrainedCity {
  city: City;
  trained: Trained;
}

interface Props {
  /** What to show once the city is open and its model is trained. */
  view: ComponentType<TrainedCity>;
  tools?: ReactNode;
  markTrips?: boolean;
  plain?: boolean;
}

/** Opens the link's city and trains its model, under the bar that chooses them. */
export function Workspace({ view: View, tools, markTrips, plain }: Props) {
  // A room need not know of models, until one has been chosen.
  const hidesModel = useLink((state) => state.present && state.model === undefined);
  const opening = useCity();
  const model = useModelId(opening.value ?? undefined, plain);
  const city = usePinned(opening.value ?? undefined, model);
  const pinUnused =
    useLink((state) => state.pin !== undefined) && !plain && city !== undefined && city === opening.value;
  useEffect(() => {
    if (pinUnused)
      notify(
        `Only the ${MODELS[PLAN_MODEL].name} model can start from your pin, so these routes start at a place.`,
      );
  }, [pinUnused]);
  const training = useModel(city, model);
  const trained = training.value;
  return (
    <>
      <QueryBar
        city={city}
        tools={
          tools && (
            <>
              {city && trained && <RulesMenu city={city} model={trained.model} />}
              {tools}
            </>
          )
        }
        plain={plain || hidesModel}
      >
        {city && trained && (
          <QueryPicker city={city} candidates={trained.model.candidates} marked={markTrips} />
        )}
      </QueryBar>
      {!city && <NoCity job={opening} />}
      {city && !trained && (
        <div className="empty">
          <Waiting
            job={training}
            doing={`Training the ${MODELS[model].name} model on ${titleOf(city)}`}
            share={training.progress}
          />
        </div>
      )}
      {city && trained && (
        <Credit value={creditOf(city)}>
          <View key={city.id} city={city} trained={trained} />
        </Credit>
      )}
    </>
  );
}
