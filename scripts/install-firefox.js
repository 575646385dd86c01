import { execSync } from 'node:child_process';
import { findOnPath } from './chromium.js';
import { findFirefox } from './firefox.js';

// Installs Debian's firefox-esr, if there is no Firefox yet.

if (!findFirefox()) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) {
    console.error(
      'Firefox was not found. Install it (on Debian: sudo apt-get install firefox-esr), or set FIREFOX_PATH.',
    );
    process.exit(1);
  }
  execSync('apt-get update && apt-get install -y firefox-esr', { stdio: 'inherit' });
}
