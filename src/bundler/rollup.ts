import { isAbsolute } from 'node:path';
import type { ModuleInfo, Plugin, PluginContext, ResolvedId } from 'rollup';
import { Copies, type ElverFile } from './catalog.js';
import { codeAt, isPage, pagesAround } from './pages.js';
import { hasUnknownImport, Survey } from './survey.js';

// Elver's files wait in `transform` until every other module has been loaded and read. Other plugins, such as the one for
// CommonJS, wait in turn for whatever a module imports. So an entry that must wait is imported through a stand-in that
// need not, and goes by another spelling of its own path.

const RESPELLED = /[\\/]\.\/index\.js$/;
const PEER_IMPORT = /^import .* from '([^.][^']*)';$/gm;

export interface Host {
  isProduction(context: PluginContext): boolean;
  /** The pages and scripts that are published beside the bundle. */
  pages(): string[];
}

const ROLLUP: Host = {
  isProduction: ({ meta }) =>
    meta.watchMode ? process.env.NODE_ENV === 'production' : process.env.NODE_ENV !== 'development',
  pages: () => pagesAround(process.cwd()),
};

type Target = Pick<ResolvedId, 'id' | 'external'>;

interface Build {
  readonly inputs: readonly string[];
  /** Vite strips the exports of a page's entry, and of a worker's. */
  readonly keepsExports: boolean;
  readonly copies: Copies;
  readonly seen: Set<string>;
  /** What has been handed to the bundler. */
  readonly shaken: Map<ElverFile, string>;
  isRewritten?: boolean;
  survey?: Promise<Survey>;
}

export function rollupPlugin(keep: readonly string[], host: Host = ROLLUP): Plugin {
  let build: Build | undefined;
  let keepsExports = true;
  return {
    name: 'elver-tree-shake',
    options: {
      order: 'post',
      handler({ preserveEntrySignatures }) {
        keepsExports = preserveEntrySignatures !== false;
      },
    },
    buildStart({ input }) {
      const inputs = Object.values(input);
      build = host.isProduction(this)
        ? { inputs, keepsExports, copies: new Copies(), seen: new Set(), shaken: new Map() }
        : undefined;
    },
    resolveId: {
      order: 'pre',
      handler: (source) => (RESPELLED.test(source) && build?.copies.fileAt(source) ? source : null),
    },
    load(id) {
      const file = build?.copies.fileAt(id);
      if (!file || !isStandIn(file, id)) return null;
      return `export * from ${JSON.stringify(id.replace(/index\.js$/, './index.js'))};`;
    },
    // What may go depends on the other modules, so Elver's are never taken from the cache.
    shouldTransformCachedModule: {
      order: 'pre',
      handler: ({ id }) => ((build?.copies ?? new Copies()).fileAt(id) ? true : null),
    },
    transform: {
      order: 'pre',
      async handler(code, id) {
        const file = build?.copies.fileAt(id);
        if (!build || !file || file.spans.length === 0 || isStandIn(file, id)) return null;
        build.survey ??= takeSurvey(this, build);
        if (code !== file.text) build.isRewritten = true;
        const survey = await build.survey;
        if (build.isRewritten) survey.noteRewritten();
        const shaken = survey.shake(file);
        build.shaken.set(file, shaken);
        return survey.doubt ? null : { code: shaken, map: null };
      },
    },
    async buildEnd(error) {
      if (error || !build?.survey) return;
      const survey = await build.survey;
      await readModules(this, build, survey);
      if ([...build.shaken].some(([file, shaken]) => survey.shake(file) !== shaken)) {
        this.error(
          'A plugin added or rewrote a module after Elver had been shaken. List the members that it uses in `keep`.',
        );
      }
      if (survey.warning) this.warn(survey.warning);
    },
  };

  async function takeSurvey(context: PluginContext, build: Build): Promise<Survey> {
    const survey = new Survey(keep);
    for (const path of host.pages()) {
      context.addWatchFile(path);
      survey.read(codeAt(path));
    }
    await readModules(context, build, survey);
    return survey;
  }
}

function isStandIn({ exports, spans }: ElverFile, id: string): boolean {
  return exports !== undefined && spans.length > 0 && !RESPELLED.test(id);
}

/** Reads each module of the build that `survey` has not yet, loading those that the bundler has not. */
async function readModules(
  context: PluginContext,
  { inputs, keepsExports, copies, seen }: Build,
  survey: Survey,
): Promise<void> {
  async function visit(target: Target | null): Promise<void> {
    if (!target || seen.has(target.id)) return;
    seen.add(target.id);
    const file = copies.fileAt(target.id);
    if (target.external) return survey.noteExternal(target.id);
    if (file) return visitOwn(file, target.id);
    const module = await context.load({ ...target, resolveDependencies: true });
    readModule(module, survey);
    const imports = module.importedIdResolutions
      ? [...module.importedIdResolutions, ...module.dynamicallyImportedIdResolutions]
      : await unseenAmong([...module.importedIds, ...module.dynamicallyImportedIds], module.id);
    await Promise.all(imports.map(visit));
  }

  /** The bundler would come to the peers that `file` imports only once it had been shaken. */
  async function visitOwn(file: ElverFile, id: string): Promise<void> {
    survey.include(file);
    const peers = await Promise.all([...file.text.matchAll(PEER_IMPORT)].map(([, name]) => context.resolve(name, id)));
    await Promise.all(peers.filter((peer) => !peer?.external).map(visit));
  }

  function unseenAmong(ids: readonly string[], importer?: string): Promise<Target[]> {
    const unseen = ids.filter((id) => !seen.has(id));
    return Promise.all(unseen.map(async (id) => ({ id, external: await isExternal(context, id, importer) })));
  }

  const entries = await Promise.all(inputs.map((input) => context.resolve(input, undefined, { isEntry: true })));
  await Promise.all(entries.map(visit));
  // Plugins may add entries of their own at any time. What is external and still unseen is a peer of Elver's.
  for (let known = -1; known < seen.size; ) {
    known = seen.size;
    await new Promise((resolve) => setImmediate(resolve));
    const added = await unseenAmong([...context.getModuleIds()]);
    await Promise.all(added.filter(({ external }) => !external).map(visit));
  }
  for (const id of seen) {
    const module = context.getModuleInfo(id);
    const isEntry = entries.some((entry) => entry?.id === id) ? keepsExports : module?.isEntry;
    if (isEntry && (copies.fileAt(id) || module?.exports?.length) && !isPage(id)) survey.noteExports(id);
  }
}

/** Rolldown, which Vite has built with since version 8, says this of a module only in resolving it. */
async function isExternal(context: PluginContext, id: string, importer?: string): Promise<boolean> {
  const module = context.getModuleInfo(id);
  if (module?.isExternal !== undefined) return module.isExternal;
  if (typeof module?.code === 'string' || id.startsWith('\0')) return false;
  const resolved = await context.resolve(id, importer);
  return resolved ? Boolean(resolved.external) : !isAbsolute(id);
}

function readModule({ id, code }: ModuleInfo, survey: Survey): void {
  // The bundler's own helpers never meet a sequence.
  if (id.startsWith('\0vite/') || id.startsWith('\0rolldown/') || !code) return;
  survey.read(code);
  if (isPage(id)) survey.read(codeAt(id));
  if (hasUnknownImport(code)) survey.noteUnknownImport(id);
}
