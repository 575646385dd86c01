import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

// The scripts of a page can use a sequence that the application has made global, and no bundler has them as modules.

const PAGE = /\.(?:html?|ejs)$/i;
const SCRIPT = /\.[cm]?js$/i;
const INLINE_SCRIPT = /<script\b[^>]*>([\s\S]*?)<\/script/gi;
/** An attribute that could hold code, as `onclick` does, has a dot or a bracket in it. */
const CODE_ATTRIBUTE = /=\s*(?:"([^"]*[.([][^"]*)"|'([^']*[.([][^']*)'|([^\s"'>]*[.([][^\s>]*))/g;
/** As in a template that Vue compiles in the browser. */
const INTERPOLATION = /\{\{([\s\S]*?)\}\}/g;

export function isPage(path: string): boolean {
  return PAGE.test(path);
}

export function isScript(path: string): boolean {
  return SCRIPT.test(path);
}

export function codeInPage(html: string): string {
  const matches = [INLINE_SCRIPT, CODE_ATTRIBUTE, INTERPOLATION].flatMap((pattern) => [...html.matchAll(pattern)]);
  return matches.map(([, ...groups]) => groups.join('')).join('\n');
}

/** The code in a page or a script. */
export function codeAt(path: string): string {
  const text = isFile(path) ? readFileSync(path, 'utf8') : '';
  return isScript(path) ? text : codeInPage(text);
}

/** The pages in the places where projects keep them. */
export function pagesAround(root: string): string[] {
  return ['.', 'src', 'public'].flatMap((folder) => filesIn(join(root, folder), false)).filter(isPage);
}

/** The pages and scripts of a folder that is published as it is. */
export function publishedIn(folder: string): string[] {
  return filesIn(folder, true).filter((path) => isPage(path) || isScript(path));
}

function filesIn(folder: string, recursive: boolean): string[] {
  if (!existsSync(folder) || isFile(folder)) return [];
  return readdirSync(folder, { recursive, encoding: 'utf8' }).map((name) => join(folder, name));
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
