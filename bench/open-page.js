import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Opens a page in `browser` that runs the module at the URL `script`, bundled with any further esbuild `settings`. */
export async function openPage(browser, script, settings = {}) {
  const entryPoints = [fileURLToPath(script)];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, logLevel: 'error', ...settings });
  const page = await browser.newPage();
  // An isolated page has the finer clock. The route answers the request, so there is no server.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  await page.route('**', (route) => route.fulfill({ headers, contentType: 'text/html', body: '<!doctype html>' }));
  await page.goto('http://localhost/');
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}
