import { entries } from './scripts/entries.js';

// The layers of docs/architecture.md, from the bottom. Imports of types are free: they are gone when the program runs.

const ENTRIES = entries.flatMap(({ specifier }) => specifier.split('/')[1] ?? []);
const LAYERS = [
  ['kernel'],
  ['diagnostics'],
  ['sources', 'operators', 'bridges', 'schedulers', 'disposables'],
  ['traits', 'observers'],
  ['subjects'],
  ENTRIES,
];

const LIST_ROOMS = ['model', 'geometry', 'rendering', 'virtual', 'interaction'];

const inLists = (rooms) => `^src/web/lists/(${rooms.join('|')})/`;
const within = (folders) => `^src/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circle', {}, { circular: true }),
    rule('no-unresolved', {}, { couldNotResolve: true }),
    ...LAYERS.slice(0, -1).map((layer, index) =>
      rule('imports-point-down', { path: within(layer) }, { path: within(LAYERS.slice(index + 1).flat()) }),
    ),
    rule('entries-stay-apart', { path: within(ENTRIES) }, { path: within(ENTRIES), pathNot: '^src/$1/' }),
    ...LIST_ROOMS.slice(0, -1).map((room, index) =>
      rule('list-rooms-point-down', { path: inLists([room]) }, { path: inLists(LIST_ROOMS.slice(index + 1)) }),
    ),
    rule('every-folder-has-a-layer', {}, { path: '^src/.+/', pathNot: within(LAYERS.flat()) }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.build.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
