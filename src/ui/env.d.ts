/** The street tiles' address, set at build time from VITE_TILE_URL. */
declare const TILE_URL: string;

declare module 'virtual:london-outline' {
  const outline: import('../cities/outline.ts').Outline;
  export default outline;
}
