import { isBuiltin } from 'node:module';
import type { Copy, ElverFile } from './catalog.js';
import { reach, withOnly } from './shake.js';

const WORD = /[A-Za-z_$][\w$]*/g;
const ESCAPE = /\\(?:x([\da-f]{2})|u00([\da-f]{2})|u\{0*([\da-f]{2})\})/gi;
const NAMED_IMPORT = /\b(?:import|export)\s*(?:[\w$]+\s*,\s*)?\{([\w$\s,]*)\}\s*from\s*(["'])[^"'\n]*\2/g;
/** Keywords that are also the names of members, in places where they can only be keywords. */
const KEYWORDS = [
  /(?<=\}\s{0,80})catch(?=\s*[({])/g,
  /\bdo(?=\s*\{)/g,
  /(?<=\bfor\s?\((?:const|let|var)\s?[\w$\s,[\]{}]{1,80})\bof(?=\s+[\w$[(]|\[)/g,
  /\bclass(?=(?: [\w$]+)?(?: extends |\s*\{))/g,
];
/** What is left of these once the named imports are gone hands over a whole entry. */
const SPECIFIER =
  /\b(?:from|import|require)\s*\(?\s*["'`][^"'`\n]*\belver(?:\/dist)?(?:\/(\w+))?(?:\/index)?(?:\.js)?["'`?]/g;

/** What iterates over a sequence without naming `Symbol.asyncIterator`: syntax, the platform, and statics of Elver's. */
const ITERATING =
  /* @__PURE__ */ 'await yield from fromAsync Response Request body Bun Deno fromPull combineLatest zip'.split(' ');

const ASSET = /\.(?:css|svg|png|jpe?g|gif|webp|avif|woff2?|ttf)$/i;

const PLAIN_ARGUMENT = /^\s*(?:(?:\/\*.*?\*\/|\/\/.*)\s*)*(?:(?:"[^"\n]*"|'[^'\n]*'|`(?:(?!\$\{)[^`])*`)\s*[,)]|\))/;
/** A method may be called `import`. */
const PARAMETERS = /^[^()]*\) ?\{/;
const IMPORT_OR_COMMENT = /(?<![\w$.#])import\(|^[ \t]*(?:\/\/.*|(?:\/\*|\*(?!\/))(?:(?!\*\/).)*)/gm;

/** Whether `code`, as the bundler leaves it, has an `import()` of something other than a plain string. */
export function hasUnknownImport(code: string): boolean {
  return [...code.matchAll(IMPORT_OR_COMMENT)].some(({ 0: match, index }) => {
    const rest = code.slice(index + match.length);
    return match.startsWith('import') && !PLAIN_ARGUMENT.test(rest) && !PARAMETERS.test(rest);
  });
}

/** What one build has learned of the code around Elver, and so of what that code could ask for. */
export class Survey {
  /** Why there may be code that this build cannot read. If there is any, nothing is dropped. */
  doubt: string | undefined;
  private readonly words: Set<string>;
  private readonly wholeEntries = new Set<string>();
  private readonly copies = new Set<Copy>();

  constructor(keep: readonly string[]) {
    this.words = new Set(keep);
  }

  /** Every word counts, even in a string or a comment: nothing short of running the code could rule it out. */
  read(code: string): void {
    let text = code.replace(ESCAPE, (_, ...hex) =>
      String.fromCharCode(Number.parseInt(hex[0] ?? hex[1] ?? hex[2], 16)),
    );
    text = text.replace(NAMED_IMPORT, ' $1 ');
    for (const [, entry = 'index'] of text.matchAll(SPECIFIER)) {
      this.wholeEntries.add(entry === 'index' ? 'index.js' : `${entry}/index.js`);
    }
    for (const keyword of KEYWORDS) text = text.replace(keyword, ' ');
    for (const word of text.match(WORD) ?? []) this.words.add(word);
    if (ITERATING.some((word) => this.words.has(word))) this.words.add('asyncIterator');
  }

  include({ copy }: ElverFile): void {
    this.copies.add(copy);
  }

  noteExternal(specifier: string): void {
    // Node's streams take async iterables, and that is all that Node's own modules could do with a sequence.
    if (isBuiltin(specifier)) this.words.add('asyncIterator');
    else if (!ASSET.test(specifier)) this.doubt ??= `'${specifier}' is left out of the bundle`;
  }

  noteRewritten(): void {
    this.doubt ??= 'another plugin changes its files first';
  }

  noteExports(entry: string): void {
    this.doubt ??= `${entry} has exports, as a library does`;
  }

  noteUnknownImport(importer: string): void {
    // A dependency that loads code, as a router does, loads the application's chunks.
    if (!/[\\/]node_modules[\\/]/.test(importer)) this.doubt ??= `${importer} imports code that is chosen at run time`;
  }

  get warning(): string | undefined {
    if (!this.doubt || this.copies.size === 0) return undefined;
    return `Elver is shipped whole: ${this.doubt}, so there is no telling which members are used.`;
  }

  /** The text of `file` without the members that nothing could use. Every other character keeps its line and column. */
  shake(file: ElverFile): string {
    return this.doubt ? file.text : withOnly(this.partsInUse(file.copy), file);
  }

  private partsInUse(copy: Copy): Set<number> {
    // One copy may be handed the sequences of another, and use on them whatever it uses on its own.
    const names = new Set(this.words);
    const others = [...this.copies].filter((other) => other !== copy);
    for (let known = -1; others.length > 0 && known < names.size; ) {
      known = names.size;
      for (const each of [copy, ...others]) {
        const used = [...reach(each, names, this.wholeEntries)].map((index) => each.parts[index]);
        for (const { name, memberOf } of used) if (memberOf !== undefined) names.add(name);
      }
    }
    return reach(copy, names, this.wholeEntries);
  }
}
