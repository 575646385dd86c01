import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

// The whole `elver` entry as an application's bundler would ship it, minified and gzipped, beside all of RxJS.

const TARGET = 13_000;
/** The entry is over its target. Until it is not, this keeps it from growing; lower it as the entry shrinks. */
const CEILING = 20_400;

async function shippedBytes(specifier) {
  const stdin = { contents: `export * from '${specifier}';`, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const bytes = await shippedBytes('elver');
console.log(`elver: ${bytes} bytes (target ${TARGET}: ${bytes <= TARGET ? 'met' : 'NOT met'}; ceiling ${CEILING})`);
console.log(`rxjs: ${await shippedBytes('rxjs')} bytes`);
if (bytes > CEILING) process.exitCode = 1;
