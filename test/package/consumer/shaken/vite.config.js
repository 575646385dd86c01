import { treeShake } from 'elver/bundler';

const output = { entryFileNames: '[name].js' };

export default {
  plugins: [treeShake.vite()],
  build: { minify: false, modulePreload: false, rolldownOptions: { input: 'main.js', output } },
};
