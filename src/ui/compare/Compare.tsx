import { SlidersHorizontal } from 'lucide-react';
import { SearchOptions } from '../explore/SearchOptions.tsx';
import { Workspace } from '../shell/Workspace.tsx';
import { Menu } from '../widgets/Menu.tsx';
import { CompareView } from './CompareView.tsx';
import './compare.css';

export function Compare() {
  return (
    <Workspace
      view={CompareView}
      markTrips
      tools={
        <Menu label="Options" icon={<SlidersHorizontal />}>
          <SearchOptions />
        </Menu>
      }
    />
  );
}
