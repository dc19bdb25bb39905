const port = Number(process.env.LOOPLESS_TEST_PORT ?? 4181);

/** The app as a fresh clone has it. */
export const BARE_URL = `http://localhost:${port}/`;

/** The app with the Flickr cities in its data folder. */
export const WITH_DATA_URL = `http://localhost:${port + 1}/`;
