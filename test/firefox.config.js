import { playwright } from '@vitest/browser-playwright';
import { firefoxOptions } from '../scripts/firefox.js';
import config from '../vitest.config.js';

// The tests of elver/web, with Firefox in the place of Chromium.

const { projects, ...shared } = config.test;
const inChromium = projects.find(({ test }) => test.browser);
const { browser } = inChromium.test;

// The viewport has room for the frame of the tests at its full size.
const provider = playwright({
  launchOptions: firefoxOptions(),
  contextOptions: { viewport: { width: 1600, height: 1200 } },
});

/** Vitest finds the frame of the tests by its name, which over BiDi is sometimes lost. This finds it by its element. */
function providerFactory(project) {
  const instance = provider.providerFactory(project);
  const contextOf = instance.getCommandsContext.bind(instance);
  instance.getCommandsContext = (session) => {
    const context = contextOf(session);
    context.frame = async () => (await context.page.waitForSelector('iframe[data-vitest]')).contentFrame();
    return context;
  };
  return instance;
}

export default {
  ...config,
  plugins: inChromium.plugins,
  test: {
    ...shared,
    fileParallelism: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'firefox',
          setupFiles: ['test/support/firefox.ts'],
          include: ['test/{web,lists}/*.browser.test.ts'],
          browser: {
            ...browser,
            provider: { ...provider, providerFactory },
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
