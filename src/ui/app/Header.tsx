import { Presentation, Share2, SunMoon } from 'lucide-react';
import { lazy } from 'react';
import { SCREENS, type LinkState, type Screen } from '../state/fields.ts';
import { prefer, usePreferences } from '../state/preferences.ts';
import { update, useLink } from '../state/store.ts';
import { IconButton } from '../widgets/controls.tsx';
import { Menu } from '../widgets/Menu.tsx';
import { AfterOpening } from '../widgets/Opening.tsx';
import { Link } from '../views/workspace/Link.tsx';

const Share = lazy(async () => ({ default: (await import('./Share.tsx')).Share }));

export const SCREEN_NAMES: Record<Screen, string> = {
  explore: 'Explore',
  plan: 'Plan',
  compare: 'Compare',
  learn: 'Learn',
  results: 'Results',
  data: 'Data',
};

export const TOUR: Partial<LinkState> = {
  screen: 'explore',
  tour: 1,
  start: undefined,
  stops: undefined,
  closed: [],
  hours: undefined,
};

function switchTheme(): void {
  const current =
    usePreferences.getState().theme ??
    (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  prefer({ theme: current === 'dark' ? 'light' : 'dark' });
}

function present(): void {
  update({ present: true });
  // Where full screen is refused, the large type is still worth having.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function Header() {
  const screen = useLink((state) => state.screen);

  return (
    <header className="header">
      <span className="brand">
        <img src="icon.svg" alt="" />
        Loopless
      </span>
      <AfterOpening>
        <nav aria-label="Screens">
          {SCREENS.map((name) => (
            <Link
              key={name}
              to={{ screen: name, tour: undefined }}
              aria-current={name === screen ? 'page' : undefined}
            >
              {SCREEN_NAMES[name]}
            </Link>
          ))}
        </nav>
        <div className="header-tools">
          <Link className="button tour-link" to={TOUR}>
            One-minute tour
          </Link>
          <Menu label="Share" icon={<Share2 />}>
            <Share />
          </Menu>
          <button
            type="button"
            className="button quiet present-button"
            aria-label="Present"
            title="In Present, the tour, the other screens and Share are in the menu at the bottom right."
            onClick={present}
          >
            <Presentation />
            <span className="button-text">Present</span>
          </button>
          <IconButton label="Switch between light and dark" onClick={switchTheme}>
            <SunMoon />
          </IconButton>
        </div>
      </AfterOpening>
    </header>
  );
}
