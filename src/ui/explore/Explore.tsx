import { ScanSearch, SlidersHorizontal } from 'lucide-react';
import { lazy } from 'react';
import { PredictToggle } from '../predict/PredictToggle.tsx';
import { Workspace } from '../shell/Workspace.tsx';
import { update, useFields } from '../state/store.ts';
import { Toggle } from '../widgets/controls.tsx';
import { Menu } from '../widgets/Menu.tsx';
import { ExploreView } from './ExploreView.tsx';
import { SearchOptions } from './SearchOptions.tsx';

const Tour = lazy(async () => ({ default: (await import('../tour/Tour.tsx')).Tour }));

export function Explore() {
  const { inside, tour } = useFields('inside', 'tour');
  const tools = (
    <>
      <Toggle label="Inside" icon={<ScanSearch />} value={inside} onChange={(on) => update({ inside: on })} />
      <PredictToggle />
      <Menu label="Options" icon={<SlidersHorizontal />}>
        <SearchOptions />
      </Menu>
    </>
  );
  return <Workspace view={tour ? Tour : ExploreView} tools={!tour && tools} />;
}
