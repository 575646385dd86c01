import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import type { Compilation, Compiler, Module, NormalModule, WebpackPluginInstance } from 'webpack';
import { CANDIDATES, Copies, type ElverFile } from './catalog.js';
import { codeAt, codeInPage, isPage, isScript, pagesAround } from './pages.js';
import { Survey } from './survey.js';

// Once every module has been built, the survey reads them, and Elver's are built again. Rspack has the same interface.

const NAME = 'elver-tree-shake';
/** The identifiers of modules that stand for another build: those of module federation and of DLLs. */
const SHARED = /^(?:container entry|remote|consume[ -]shared|provide[ -]|dll|delegated)\b/;
const IGNORED_IMPORT = /\b(?:webpack|rspack)Ignore:\s*true/;
const EVERYTHING = { depth: null, maxArrayLength: null, maxStringLength: null };

export function webpackPlugin(keep: readonly string[]): WebpackPluginInstance {
  return {
    apply(compiler: Compiler): void {
      if ((compiler.options.mode ?? 'production') !== 'production') return;
      let copies = new Copies();
      const shaken = new Map<ElverFile | undefined, string>();
      compiler.options.module.rules.push({
        test: (path: string) => CANDIDATES.test(path) && Boolean(copies.fileAt(path)?.spans.length),
        enforce: 'pre',
        // webpack puts off the imports of a module that is free of side effects, and forgets them if it is built again.
        sideEffects: true,
        loader: fileURLToPath(new URL('./loader.cjs', import.meta.url)),
        options: { shaken: (path: string) => shaken.get(copies.fileAt(path)) },
      });
      compiler.hooks.thisCompilation.tap(NAME, () => {
        copies = new Copies();
        shaken.clear();
      });
      // Late, since other plugins add entries in this hook.
      compiler.hooks.finishMake.tapPromise({ name: NAME, stage: 1e6 }, async (compilation) => {
        if (compilation.compiler !== compiler) return;
        const survey = new Survey(keep);
        const own = readModules(compilation, copies, survey);
        readSettings(compilation, survey);
        if (survey.warning) compilation.warnings.push(new compiler.webpack.WebpackError(survey.warning));
        for (const [, file] of own) shaken.set(file, survey.shake(file));
        await Promise.all(own.map(([module]) => rebuild(compilation, module)));
        // A child compiler that runs later, as for a service worker, has other code around it.
        shaken.clear();
      });
    },
  };
}

/** Gives the modules that have members to lose. */
function readModules(compilation: Compilation, copies: Copies, survey: Survey): [Module, ElverFile][] {
  const own: [Module, ElverFile][] = [];
  for (const module of compilation.modules) {
    const identifier = module.identifier();
    const { resource = '', userRequest } = module as NormalModule;
    const path = resource.split('?')[0];
    const file = module.type.startsWith('javascript') ? copies.fileAt(path) : undefined;
    if (file) {
      survey.include(file);
      if (file.spans.length > 0) own.push([module, file]);
    } else if (identifier.startsWith('external ')) {
      if (!/^external (?:asset|css)/.test(identifier)) survey.noteExternal(userRequest);
    } else if (SHARED.test(identifier)) {
      survey.doubt ??= 'modules are shared with another build';
    } else if (!/^(?:asset|css|webassembly)/.test(module.type) || isScript(path) || isPage(path)) {
      const code = module.originalSource()?.source().toString() ?? '';
      survey.read(code);
      if (IGNORED_IMPORT.test(code)) survey.noteUnknownImport(path);
    }
  }
  return own;
}

function readSettings({ options, compiler, fileDependencies }: Compilation, survey: Survey): void {
  const entries = typeof options.entry === 'function' ? [] : Object.values(options.entry);
  if ([options.output, ...entries].some(({ library }) => library)) survey.noteExports('the bundle');
  const pages = pagesAround(compiler.context);
  for (const plugin of options.plugins as KnownPlugin[]) {
    const isDefining = /^(?:Define|Provide)Plugin$/.test(plugin?.constructor.name ?? '');
    if (isDefining) survey.read(inspect(plugin?.definitions ?? plugin?._args, EVERYTHING));
    const { template, templateContent } = plugin?.userOptions ?? plugin?._args?.[0] ?? {};
    if (typeof template === 'string') pages.push(resolve(compiler.context, template.replace(/^.*!|\?.*$/g, '')));
    if (templateContent) survey.read(codeInPage(String(templateContent)));
  }
  for (const path of pages) {
    fileDependencies.add(path);
    survey.read(codeAt(path));
  }
}

/** Where the plugins that make pages, or put code into modules, keep their options. Rspack's own all use `_args`. */
type KnownPlugin = { userOptions?: Template; definitions?: object; _args?: Template[] } | undefined;
type Template = { template?: unknown; templateContent?: unknown };

function rebuild(compilation: Compilation, module: Module): Promise<void> {
  return new Promise((resolve, reject) =>
    compilation.rebuildModule(module, (error) => (error ? reject(error) : resolve())),
  );
}
