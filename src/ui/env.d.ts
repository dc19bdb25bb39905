declare module 'virtual:london-outline' {
  const outline: import('../cities/outline.ts').Outline;
  export default outline;
}

declare module 'virtual:london-model' {
  const trained: import('./state/training.ts').Trained;
  export default trained;
}
