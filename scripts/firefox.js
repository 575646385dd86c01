import { findOnPath } from './chromium.js';

/** The browser named by FIREFOX_PATH, or one on PATH. */
export function findFirefox() {
  return process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox', 'firefox.exe']);
}

/** What to pass to Playwright's `firefox.launch`. This channel drives a stock Firefox, over WebDriver BiDi. */
export function firefoxOptions() {
  return { channel: 'moz-firefox', executablePath: findFirefox() };
}
