import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, findOnPath } from './chromium.js';

// Makes a fresh clone ready: installs the packages and, with --browser, Chromium, if they are not there yet.

const run = (command) => execSync(command, { stdio: 'inherit' });

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
if (Object.keys(devDependencies).some((name) => !existsSync(`node_modules/${name}/package.json`))) {
  run('npm ci --include=dev');
}

if (process.argv.includes('--browser') && !findChromium()) {
  if (process.getuid?.() === 0 && findOnPath(['apt-get'])) run('apt-get update && apt-get install -y chromium');
  else run('npx playwright install chromium');
}
