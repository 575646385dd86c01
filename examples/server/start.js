import { startGallery } from './gallery.js';

const USUAL_PORT = 5173;
const { PORT } = process.env;

function start() {
  if (!PORT) return startGallery(USUAL_PORT).catch(() => startGallery(0));
  if (/^\d+$/.test(PORT) && Number(PORT) <= 65535) return startGallery(Number(PORT));
  throw new Error(`PORT must be a number from 0 to 65535, but is '${PORT}'`);
}

try {
  console.log(`The Elver gallery is at ${(await start()).url}`);
} catch (error) {
  console.error(`Could not start the gallery: ${error.message}`);
  process.exitCode = 1;
}
