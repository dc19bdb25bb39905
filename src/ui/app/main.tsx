import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { workOffline } from './offline.ts';
import { watchHighlight } from '../state/highlight.ts';
import { Opening } from '../widgets/Opening.tsx';
import './styles/index.css';
import 'virtual:method-colors.css';

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <StrictMode>
      <Opening>
        <App />
      </Opening>
    </StrictMode>,
  );

watchHighlight(document.body);
workOffline();
