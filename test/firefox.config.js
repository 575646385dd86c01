import { playwright } from '@vitest/browser-playwright';
import { firefoxOptions } from '../scripts/firefox.js';
import config from '../vitest.config.js';

// The tests of elver/web, with Firefox in the place of Chromium.

const { projects, ...shared } = config.test;
const { browser } = projects.find(({ test }) => test.browser).test;

export default {
  ...config,
  test: {
    ...shared,
    fileParallelism: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'firefox',
          include: ['test/{web,lists}/*.browser.test.ts'],
          browser: {
            ...browser,
            // In a smaller window Vitest scales its frame down, and clicks over BiDi miss.
provider: playwright({ launchOptions: firefoxOptions(), contextOptions: { viewport: { width: 1600, height: 1200 } } }),
            instances: [{ browser: 'firefox' }],
          },
        },
      },
      // These start their own server and browser.
      {
        extends: true,
        test: { name: 'network', include: ['test/network/*.test.ts'], env: { TEST_BROWSER: 'firefox' } },
      },
    ],
  },
};
