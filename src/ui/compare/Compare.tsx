import { SearchOptions } from '../shell/SearchOptions.tsx';
import { Workspace } from '../shell/Workspace.tsx';
import { CompareView } from './CompareView.tsx';
import './compare.css';

export function Compare() {
  return <Workspace view={CompareView} markTrips tools={<SearchOptions />} />;
}
