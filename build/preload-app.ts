import type { Plugin } from 'vite';

/** The page's entry starts React and Leaflet, and then imports the app. This lets the browser fetch the app meanwhile. */
export function preloadAppPlugin(): Plugin {
  return {
    name: 'preload-app',
    transformIndexHtml: {
      order: 'post',
      handler: (_, { bundle = {} }) =>
        Object.keys(bundle)
          .filter((file) => /\/(main-.*\.(js|css)|inter-latin-wght-normal-.*)$/.test(file))
          .map((file) => {
            const kind = file.endsWith('.woff2')
              ? { rel: 'preload', as: 'font' }
              : { rel: file.endsWith('.js') ? 'modulepreload' : 'stylesheet' };
            return {
              tag: 'link',
              attrs: { ...kind, href: `./${file}`, crossorigin: true },
              injectTo: 'head',
            };
          }),
    },
  };
}
