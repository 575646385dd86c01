import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { BuildOptions, Plugin, PluginBuild } from 'esbuild';
import { CANDIDATES, Copies } from './catalog.js';
import { codeAt, isScript, pagesAround } from './pages.js';
import { hasUnknownImport, Survey } from './survey.js';

// esbuild shows a plugin neither the graph nor what other plugins load. So each build starts with a trial, which has
// stubs in place of Elver and writes nothing, and the survey reads its output.

const NAME = 'elver-tree-shake';
const NOT_CODE = ['url-token', 'import-rule', 'composes-from'];

export function esbuildPlugin(keep: readonly string[]): Plugin {
  return {
    name: NAME,
    setup(build) {
      const environment = build.initialOptions.define?.['process.env.NODE_ENV'] ?? process.env.NODE_ENV;
      if (environment?.includes('development')) return;
      let copies: Copies;
      let survey: Survey;
      build.onStart(async () => {
        copies = new Copies();
        survey = new Survey(keep);
        await runTrial(build, copies, survey).catch((error: Error) => {
          survey.doubt ??= `a trial build failed (${error.message})`;
        });
        return { warnings: survey.warning ? [{ text: survey.warning }] : [] };
      });
      build.onLoad({ filter: CANDIDATES, namespace: 'file' }, ({ path }) => {
        const file = copies.fileAt(path);
        return file && { contents: survey.shake(file), watchFiles: pagesOf(build.initialOptions) };
      });
    },
  };
}

async function runTrial(
  { esbuild, initialOptions: options }: PluginBuild,
  copies: Copies,
  survey: Survey,
): Promise<void> {
  const root = options.absWorkingDir ?? process.cwd();
  const isCommonJS = options.format ? options.format === 'cjs' : options.platform === 'node';
  const { outputFiles, metafile } = await esbuild.build({
    ...options,
    // Exports are reported only for ES modules, and older syntax would bring helpers with words of their own.
    ...(isCommonJS && { format: 'esm' }),
    ...(!options.outfile && { outdir: options.outdir ?? 'trial' }),
    target: 'esnext',
    splitting: false,
    sourcemap: false,
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins: (options.plugins ?? []).map((plugin) => (plugin.name === NAME ? stubs(copies, survey) : muted(plugin))),
  });

  if (options.globalName) survey.noteExports(options.globalName);
  for (const { entryPoint, exports, imports } of Object.values(metafile.outputs)) {
    if (entryPoint && exports.length > 0) survey.noteExports(entryPoint);
    for (const { path, kind, external } of imports) if (external && !NOT_CODE.includes(kind)) survey.noteExternal(path);
  }
  const scripts = outputFiles.filter(
    ({ path }) =>
      isScript(path) ||
      path.endsWith(options.outExtension?.['.js'] ?? '.js') ||
      path === resolve(root, options.outfile ?? ''),
  );
  for (const { text } of scripts) survey.read(text);
  for (const path of pagesOf(options)) survey.read(codeAt(path));
  if (!scripts.some(({ text }) => hasUnknownImport(text))) return;
  for (const path of Object.keys(metafile.inputs).map((input) => resolve(root, input))) {
    if (existsSync(path) && hasUnknownImport(readFileSync(path, 'utf8'))) survey.noteUnknownImport(path);
  }
}

/** Each export becomes its own name, which stays in the output only if the application can reach it. */
function stubs(copies: Copies, survey: Survey): Plugin {
  return {
    name: NAME,
    setup(build) {
      build.onLoad({ filter: CANDIDATES, namespace: 'file' }, ({ path }) => {
        const file = copies.fileAt(path);
        if (!file) return undefined;
        survey.include(file);
        // A stub imports nothing, so only an entry that another plugin has loaded leads to a shared file.
        if (!file.exports) survey.noteRewritten();
        if (!file.exports) return undefined;
        const names = Object.keys(file.exports);
        return {
          contents: names.map((name) => `export const ${name} = /* @__PURE__ */ Symbol('${name}');`).join('\n'),
        };
      });
    },
  };
}

/** A plugin publishes its results at the end of a build, which it must not do for the trial. */
function muted({ name, setup }: Plugin): Plugin {
  return { name, setup: (build) => setup({ ...build, onEnd() {} }) };
}

function pagesOf({ absWorkingDir: root = process.cwd(), outdir, outfile }: BuildOptions): string[] {
  return [root, resolve(root, outdir ?? dirname(outfile ?? '.'))].flatMap(pagesAround);
}
