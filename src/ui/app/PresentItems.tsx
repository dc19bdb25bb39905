import { offersPredict, viewLinks } from '../screens/learn/views.ts';
import { useScreenLink } from '../state/carried.ts';
import { SCREENS, type LinkState } from '../state/fields.ts';
import { follow, update, useFields } from '../state/store.ts';
import { setPredict } from '../views/player/PredictToggle.tsx';
import { MenuItem } from '../widgets/Menu.tsx';
import { SCREEN_NAMES, TOUR } from './Header.tsx';

/** What stands in for the header and Learn's tabs while Present hides them. */
export function PresentItems({ onLeave }: { onLeave: () => void }) {
  const link = useFields('screen', 'view', 'edit', 'tour', 'method', 'predict', 'wide');
  const { method, predict, wide } = link;
  const exploring = link.screen === 'explore' && !link.tour;
  const asks = link.screen === 'learn' ? offersPredict(link) : exploring;
  const linkTo = useScreenLink();
  const items = SCREENS.flatMap((screen): [string, Partial<LinkState>][] =>
    screen === 'learn'
      ? viewLinks(method).map(({ label, to }) => [
          `${SCREEN_NAMES[screen]}: ${label}`,
          { ...linkTo(screen), ...to },
        ])
      : [[SCREEN_NAMES[screen], linkTo(screen)]],
  );
  return (
    <>
      {exploring && !predict && (
        <MenuItem onClick={() => update({ wide: !wide })}>
          {wide ? 'Show the methods and the trellis' : 'Show only the map, large'}
        </MenuItem>
      )}
      <MenuItem onClick={() => follow(TOUR)}>One-minute tour</MenuItem>
      {items.map(([label, to]) => (
        <MenuItem key={label} onClick={() => follow(to)}>
          {label}
        </MenuItem>
      ))}
      {asks && (
        <MenuItem onClick={() => setPredict(!predict)}>Turn Predict {predict ? 'off' : 'on'}</MenuItem>
      )}
      <MenuItem onClick={onLeave}>Leave Present (Esc)</MenuItem>
    </>
  );
}
