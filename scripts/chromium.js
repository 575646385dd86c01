import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The first of the programs `names` that is on PATH. */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser named by CHROMIUM_PATH, or one on PATH. With `undefined`, Playwright uses the one it has installed. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || findOnPath(NAMES);
}

/**
 * Parts of Chromium that no test needs. The address bar's pop-ups alone take two seconds of processor for each window.
 * This list replaces Playwright's own, so the second row repeats what matters of that.
 */
const NEEDLESS = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
  'PaintHolding,HttpsUpgrades,Translate,MediaRouter,DialMediaRouteProvider,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled',
];

/** What to pass to Playwright's `chromium.launch`. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${NEEDLESS}`],
  };
}
