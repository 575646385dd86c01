import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { readEntries } from '../../scripts/docs/entries.js';
import { compile, withImports } from './compile.js';
import { commentSamples, filesIn, isVirtual, manualSamples, samplesIn } from './samples.js';

const { entries } = readEntries();
const inManual = manualSamples([...readdirSync('.').filter((file) => file.endsWith('.md')), ...filesIn('docs', '.md')]);
const inComments = commentSamples().map((sample) => ({ ...sample, code: withImports(sample, entries) }));

/** Runs a sample as a user's module, on the built package. */
async function print({ file, code, extension }) {
  const siblings = inManual.filter((sample) => sample.file === file && sample.name);
  const { outputFiles } = await build({
    stdin: { contents: code, loader: extension },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'node20',
    jsx: 'automatic',
    plugins: [{ name: 'siblings', setup: (bundler) => resolveAmong(siblings, bundler) }],
  });
  const options = ['--input-type=module', '--eval', outputFiles[0].text];
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { stdout } = await promisify(execFile)(process.execPath, options, { env, timeout: 50_000 });
  return stdout.split('\n').slice(0, -1);
}

function resolveAmong(siblings, bundler) {
  bundler.onResolve({ filter: /^/ }, ({ path }) => {
    const sibling = siblings.find(({ name }) => path === `./${name.replace(/\.tsx?$/, '.js')}`);
    return sibling ? { path, namespace: 'sample', pluginData: sibling } : { path, external: true };
  });
  bundler.onLoad({ filter: /^/ }, ({ pluginData }) => ({ contents: pluginData.code, loader: pluginData.extension }));
}

/** Node pads arrays, which a sample need not copy. */
const unpadded = (lines) => lines.map((line) => line.replaceAll('[ ', '[').replaceAll(' ]', ']').trim());

describe('compiles', () => {
  const [wrong] = samplesIn(
    "```ts\nimport { Observable } from 'elver';\nObservable.of(1).asDriver();\n```",
    'wrong.md',
  );
  const samples = [...inManual, ...inComments];
  let errors: string[][];
  beforeAll(() => {
    errors = compile([...samples, wrong]);
  });

  test.each(samples.map(({ place }, index) => [place, index]))('%s', (_, index) => {
    expect(errors[index]).toEqual([]);
  });

  test('but not a sample that breaks a trait’s promise', () => {
    expect(errors.at(-1)).toEqual([expect.stringMatching(/^line 2: /)]);
  });
});

describe('prints what it states', () => {
  const samples = [...inManual, ...inComments.filter((sample) => !isVirtual(sample))].filter(
    ({ stated }) => stated.length > 0,
  );

  test.each(samples.map((sample) => [sample.place, sample]))('%s', async (_, sample) => {
    expect(unpadded(await print(sample))).toEqual(unpadded(sample.stated));
  });
});
