import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { workOffline } from './shell/offline.ts';
import { watchHighlight } from './state/highlight.ts';
import { lanes } from './state/lanes.ts';
import { loadLibrary } from './state/library.ts';
import './styles/index.css';

// The first route needs these two, so they start while the page is still drawing.
lanes.training.warm();
lanes.quick.warm();

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );

watchHighlight(document.body);
void loadLibrary();
workOffline();
