// React and Leaflet are kept in a file apart from the app, so that the browser can parse both files at the same time.
import 'leaflet';
import 'react-dom/client';

import('./main.tsx').catch(() => {
  document.body.textContent = 'Loopless could not be loaded. Check the connection, and reload the page.';
});
