import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { BUILD_TARGET } from './build/browsers.ts';
import { katexFontsPlugin } from './build/katex-fonts.ts';
import { lazyCopiesPlugin } from './build/lazy-copies.ts';
import { LICENCES_FILE, workerLicencesPlugin } from './build/licences.ts';
import { londonModelPlugin } from './build/london-model.ts';
import { londonOutlinePlugin } from './build/london-outline.ts';
import { londonResultsPlugin } from './build/london-results.ts';
import { methodColorsPlugin } from './build/method-colors.ts';
import { openingHoursPlugin } from './build/opening-hours.ts';
import { quickStartPlugin } from './build/quick-start.ts';
import { securityPolicyPlugin } from './build/security-policy.ts';

export default defineConfig({
  // Relative addresses and a hash in the URL let the build run from any folder of any static host.
  base: './',
  // Leaflet's module build starts faster than the one that its package names.
  resolve: { alias: [{ find: /^leaflet$/, replacement: 'leaflet/dist/leaflet-src.esm.js' }] },
  build: {
    target: BUILD_TARGET,
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    // Only Safari 16 needs the polyfill, and without it that browser just fetches modules a little later.
    modulePreload: { polyfill: false },
    // The reader of opening hours is the largest file. It loads only for a plan.
    chunkSizeWarningLimit: 750,
    license: { fileName: LICENCES_FILE },
    rolldownOptions: {
      // Measuring London takes most of a first build, and that needs no warning.
      checks: { bundlerTimings: false },
      // HiGHS imports these only when it finds itself in Node.
      external: [/^node:/],
    },
  },
  worker: {
    format: 'es',
    plugins: () => [lazyCopiesPlugin()],
    // HiGHS imports these only when it finds itself in Node.
    rolldownOptions: { external: [/^node:/], checks: { bundlerTimings: false } },
  },
  plugins: [
    react(),
    katexFontsPlugin(),
    londonModelPlugin(),
    londonOutlinePlugin(),
    londonResultsPlugin(),
    methodColorsPlugin(),
    openingHoursPlugin(),
    quickStartPlugin(),
    workerLicencesPlugin(),
    securityPolicyPlugin(),
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      manifest: {
        name: 'Loopless',
        short_name: 'Loopless',
        theme_color: '#fcfbf9',
        background_color: '#fcfbf9',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      // Only the app itself is cached. Street tiles never are, as OpenStreetMap's policy asks.
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,woff2,wasm,md}'],
        maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
        navigateFallback: null,
        clientsClaim: true,
      },
    }),
  ],
});
