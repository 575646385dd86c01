import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'vite';
import { launchOptions } from '../../scripts/chromium.js';
import { compare } from './compare.js';

/** A script that puts the exports of `file` in the global `name`, bundled as an application would be. */
async function bundle(file, name) {
  const lib = { entry: fileURLToPath(new URL(file, import.meta.url)), name, formats: ['iife'] };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } });
  return output[0].code;
}

async function measureInBrowser(library, rounds) {
  const scripts = [await bundle('measure.js', 'harness'), await bundle(`libraries/${library}.js`, 'library')];
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    for (const content of scripts) await page.addScriptTag({ content });
    return await page.evaluate(`harness.measure(library, ${rounds})`);
  } finally {
    await browser.close();
  }
}

// The platform's Observable takes many seconds over each round, so one short run stands for all of its processes.
let platformRun;
await compare({ libraries: 'elver,rxjs,most,platform,loop', processes: '3', rounds: '5' }, (library, rounds) => {
  if (library !== 'platform') return measureInBrowser(library, rounds);
  platformRun ??= measureInBrowser(library, 3);
  return platformRun;
});
