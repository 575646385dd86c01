import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { accessibilityFaults } from '../accessibility.js';
import { launchOptions } from '../chromium.js';

// Checks the built site: that no link is dead, that the search and the playground work, and that axe-core finds no fault.

const SITE = 'docs/.vitepress/dist';

const files = readdirSync(SITE, { recursive: true }).filter((file) => file.endsWith('.html'));

function deadLinks() {
  const pages = new Map(
    files.map((file) => [`/${file.replaceAll('\\', '/')}`, readFileSync(`${SITE}/${file}`, 'utf8')]),
  );
  const examples = JSON.parse(readFileSync('docs/reference/examples.json', 'utf8'));
  const leadsSomewhere = ({ protocol, pathname, hash }) => {
    if (protocol !== 'site:') return true;
    const path = decodeURI(pathname).replace(/\/$/, '/index.html');
    const target = decodeURIComponent(hash.slice(1));
    if (!target) return existsSync(SITE + path);
    const isExample = path === '/playground.html' && examples.some(({ name }) => name === target);
    return isExample || pages.get(path)?.includes(` id="${target}"`);
  };
  const found = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/<(?:a|img)\b[^>]*? (?:href|src)="([^"]*)"/g)]
      .filter(([, link]) => !leadsSomewhere(new URL(link, `site:${path}`)))
      .map(([, link]) => [link, `${link} in ${path}`]),
  );
  // One line for each link, since those of the sidebar are on every page.
  return [...new Map(found).values()];
}

async function tryAsReader(page, address) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(address, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('debounce');
  await page.locator('.result[href$="timing.html#debounce"]').click();
  await page.getByRole('img', { name: 'output: 2, 8, completed' }).waitFor();
  await page.locator('.play[href$="#debounce"]').click();
  await page.getByRole('slider', { name: 'keys: 2' }).press('ArrowRight');
  await page.getByRole('listitem', { name: '2 at 510 ms' }).waitFor();
  assert.deepEqual(errors, []);
}

async function auditPages(page, address) {
  const faults = new Map();
  for (const file of files) {
    await page.goto(address + file);
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    if (file === 'playground.html')
      await page
        .getByRole('listitem', { name: / at \d+ ms/ })
        .first()
        .waitFor();
    // One line for each fault, since those of the theme are on every page.
    for (const fault of await accessibilityFaults(page)) faults.set(fault, `${file}: ${fault}`);
  }
  return [...faults.values()];
}

const faults = deadLinks().map((link) => `Dead link: ${link}`);
const server = await preview({ configFile: false, build: { outDir: SITE }, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await tryAsReader(page, server.resolvedUrls.local[0]);
  faults.push(...(await auditPages(page, server.resolvedUrls.local[0])));
} finally {
  await browser.close();
  await server.close();
}

console.log(faults.join('\n') || 'The site works, has no dead link, and passes axe-core.');
process.exitCode = faults.length > 0 ? 1 : 0;
