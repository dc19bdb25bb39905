import { ListChecks } from 'lucide-react';
import { useState } from 'react';
import type { City } from '../../../cities/city.ts';
import type { MethodId } from '../../../decoding/methods.ts';
import { methodsFor, MODELS, modelsFor, type ModelId } from '../../../models/catalogue.ts';
import type { Pairing } from '../../../teaching/survey.ts';
import { COMPARED } from '../../state/fields.ts';
import { changeQuery } from '../../state/use-query.ts';
import { MethodChecks } from '../../views/methods/MethodChips.tsx';
import { Select } from '../../widgets/controls.tsx';
import { Menu } from '../../widgets/Menu.tsx';
import { panelIdOf } from './panels.ts';

interface Props {
  city: City;
  main: ModelId;
  panels: Pairing[];
}

function Choices({ city, main, panels }: Props) {
  const [model, setModel] = useState(main);
  const methodsOn = (id: ModelId) => panels.filter((panel) => panel.model === id).map(({ method }) => method);
  const ids = [...new Set([main, ...modelsFor(city)])];
  const choose = (methods: MethodId[]) =>
    changeQuery({
      methods: ids.flatMap((id) =>
        (id === model ? methods : methodsOn(id)).map((method) => panelIdOf({ model: id, method }, main)),
      ),
    });
  const nameOf = (id: ModelId) =>
    MODELS[id].name + (methodsOn(id).length > 0 ? ` (${methodsOn(id).length} chosen)` : '');
  return (
    <>
      <p className="note">
        Choose {COMPARED.least} to {COMPARED.most}, on one model or on several.
      </p>
      <Select
        label="On the model"
        value={model}
        options={ids.map((id) => [id, nameOf(id)] as const)}
        onChange={setModel}
      />
      <MethodChecks
        {...COMPARED}
        offered={methodsFor(model)}
        chosen={methodsOn(model)}
        others={panels.length - methodsOn(model).length}
        onChange={choose}
      />
    </>
  );
}

/** Chooses the panels: the methods of one model at a time. */
export function PanelMenu(props: Props) {
  return (
    <Menu label="Choose methods" icon={<ListChecks />}>
      <Choices {...props} />
    </Menu>
  );
}
