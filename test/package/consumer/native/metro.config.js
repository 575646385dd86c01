const { join } = require('node:path');

// The resolver's settings are React Native's.
module.exports = {
  watchFolders: [join(__dirname, '../..')],
  resolver: {
    resolverMainFields: ['react-native', 'browser', 'main'],
    unstable_conditionNames: ['react-native'],
    useWatchman: false,
  },
  cacheStores: ({ FileStore }) => [new FileStore({ root: join(__dirname, 'cache') })],
  maxWorkers: 1,
};
