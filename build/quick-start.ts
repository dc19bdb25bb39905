import type { Plugin } from 'vite';

/** Chrome compiles all of a file that begins with this comment as it arrives, and not each function when it is first called. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** The page's entry starts React and Leaflet, and then imports the app. This lets the browser fetch and compile the app meanwhile. */
export function quickStartPlugin(): Plugin {
  return {
    name: 'quick-start',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk' && file.name === 'main') file.code = COMPILE_HINT + file.code;
      },
    },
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
