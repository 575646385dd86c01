import elver from 'elver/eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Elver's own rules, on the examples. Biome looks after style.
export default defineConfig({
  files: ['examples/**/*.{ts,tsx}'],
  languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  extends: [elver.configs.fromSwift],
});
