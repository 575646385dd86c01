import { resolve } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/chromium.js';
import { entries } from './scripts/entries.js';

const BROWSER_TESTS = 'test/**/*.browser.test.{ts,tsx}';
/** Code that runs in workers. Each worker loads Elver anew, and the build's few files load much faster than src/. */
const USES_THE_BUILD = /\/(playground\/engine|test\/worker\/fixtures)\//;

/** Tests that run on the build, in processes of their own. */
const ON_THE_BUILD = [
  // These make millions of calls, and between the source's modules each goes through the runner's getters.
  'test/guarantees/{depth,programs,recursion}.test.ts',
  // This lists the traits' methods, to which a call of a worker adds one.
  'test/types/trait-table.test.ts',
];

/** Tests import the package by its name, and get its source, unless `usesTheBuild(importer)`. */
const elverByName = (usesTheBuild) => ({
  name: 'elver-by-name',
  enforce: 'pre',
  resolveId(id, importer) {
    const built = entries.find(({ specifier }) => specifier === id)?.code;
    if (!built) return undefined;
    const file = usesTheBuild(importer) ? built : built.replace(/dist(.*)js$/, 'src$1ts');
    return resolve(import.meta.dirname, file).replaceAll('\\', '/');
  },
});

const fromSource = () => elverByName((importer) => USES_THE_BUILD.test(importer));

// Files share their process, and so load Elver and TypeScript once. A test must restore what it changes, and a helper
// must register its hooks in a function that each file calls.
const IN_NODE = { isolate: false, execArgv: ['--expose-gc'], server: { deps: { external: [/\/dist\/.*\.js$/] } } };

export default defineConfig({
  // What Vite finds only in mid-run, it serves by reloading the page under the test.
  optimizeDeps: { include: ['lit', '@shoelace-style/shoelace/dist/components/input/input.js'] },
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { interval: 10 } },
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        plugins: [fromSource()],
        test: {
          ...IN_NODE,
          name: 'node',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [BROWSER_TESTS, ...ON_THE_BUILD],
        },
      },
      {
        extends: true,
        plugins: [elverByName(() => true)],
        test: { ...IN_NODE, name: 'built', include: ON_THE_BUILD },
      },
      {
        extends: true,
        plugins: [fromSource()],
        test: {
          name: 'chromium',
          include: [BROWSER_TESTS],
          browser: {
            // One page has the focus, the keyboard and the mouse. It runs beside the tests in Node.
            fileParallelism: false,
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
