import { ListChecks } from 'lucide-react';
import { useState } from 'react';
import type { City } from '../../../cities/city.ts';
import type { Method } from '../../../decoding/methods.ts';
import { hasAnswers } from '../../../decoding/own-method.ts';
import { modelsFor, offers, type ModelId } from '../../../models/catalogue.ts';
import { COMPARED } from '../../state/field-kinds.ts';
import { AT_THE_END } from '../../state/fields.ts';
import { useMethods } from '../../state/methods.ts';
import { panelIdOf, type Panel } from '../../state/resolve/panels.ts';
import { edit, useFields } from '../../state/store.ts';
import { MethodChecks } from '../../views/methods/MethodChecks.tsx';
import { Select } from '../../widgets/controls.tsx';
import { Menu } from '../../widgets/Menu.tsx';
import { modelNameOf } from './panels.ts';

interface Props {
  city: City;
  main: ModelId;
  panels: Panel[];
}

function Choices({ city, main, panels }: Props) {
  const [model, setModel] = useState(main);
  const { scored } = useFields('scored');
  const known = useMethods();
  const methodsOn = (id: ModelId) => panels.filter((panel) => panel.model === id).map(({ method }) => method);
  const ids = [...new Set([main, ...modelsFor(city)])];
  const choose = (methods: Method[]) =>
    edit({
      ...AT_THE_END,
      // A file answers the problems of held-out models, so it is measured on those.
      ...(methods.some(hasAnswers) && !methodsOn(model).some(hasAnswers) && { holdout: true }),
      methods: ids.flatMap((id) =>
        (id === model ? methods : methodsOn(id)).map((method) => panelIdOf({ model: id, method }, main)),
      ),
    });
  const nameOf = (id: ModelId) =>
    modelNameOf(id, scored) + (methodsOn(id).length > 0 ? ` (${methodsOn(id).length} chosen)` : '');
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
        offered={known.filter((method) => offers(model, method))}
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
    <Menu label="Choose methods" text="Methods" icon={<ListChecks />}>
      <Choices {...props} />
    </Menu>
  );
}
