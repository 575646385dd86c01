import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What the package's own build has found out about it, so that the plugins need no parser. */
interface Catalog {
  readonly format: number;
  /** By their paths within dist/. */
  readonly files: Readonly<Record<string, Listing>>;
  /** Everything else refers to a part by its index here. The first is the code that runs on loading. */
  readonly parts: readonly Part[];
}

/** A top-level declaration, or a member that may be dropped. */
export interface Part {
  readonly name: string;
  /** A member is of use only if the part that holds it is. */
  readonly memberOf?: number;
  readonly needs: readonly number[];
}

interface Listing {
  readonly hash: string;
  /** The parts behind each export, if the file is an entry. */
  readonly exports?: Readonly<Record<string, readonly number[]>>;
  /** In the order in which they start. */
  readonly spans: readonly Span[];
}

/** The text that may go if `part` is unused. */
interface Span {
  readonly part: number;
  readonly start: number;
  readonly end: number;
  /** What must stand in its place for the rest to parse. */
  readonly stub?: string;
  /** Tells apart the classes that are told which members they have lost. */
  readonly listedIn?: number;
}

/** One installed copy of Elver. An application may have several, of different versions. */
export interface Copy {
  readonly parts: readonly Part[];
  readonly files: readonly ElverFile[];
}

export interface ElverFile extends Listing {
  readonly copy: Copy;
  readonly name: string;
  readonly text: string;
}

const FORMAT = 1;

/** Matches Elver's files, under whatever name the package is installed, and some that are not. */
export const CANDIDATES = /[\\/]dist[\\/](?:\w+[\\/](?:\.[\\/])?)?\w+\.js$/;

/** Tells Elver's files from the rest. It remembers what it has read, so each build needs its own. */
export class Copies {
  private readonly byFolder = new Map<string, Copy | undefined>();

  fileAt(path: string): ElverFile | undefined {
    const start = path.search(CANDIDATES);
    if (start < 0 || path.startsWith('\0')) return undefined;
    const [, dist, ...rest] = path.slice(start).split(/[\\/]/);
    const folder = join(path.slice(0, start + 1), dist);
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, readCopy(folder));
    const wanted = rest.filter((step) => step !== '.').join('/');
    return this.byFolder.get(folder)?.files.find(({ name }) => name === wanted);
  }
}

/** A copy that has been patched, or has no catalog that this version can read, counts as any other dependency. */
function readCopy(folder: string): Copy | undefined {
  const path = join(folder, 'bundler/elver-catalog.json');
  if (!existsSync(path)) return undefined;
  const catalog: Catalog = JSON.parse(readFileSync(path, 'utf8'));
  if (catalog.format !== FORMAT) return undefined;
  const files: ElverFile[] = [];
  const copy = { parts: catalog.parts, files };
  for (const [name, listing] of Object.entries(catalog.files)) {
    const text = readFileSync(join(folder, name), 'utf8');
    if (createHash('sha256').update(text).digest('hex') !== listing.hash) return undefined;
    files.push({ ...listing, copy, name, text });
  }
  return copy;
}
