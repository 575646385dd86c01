/** One line of a call stack. */
export interface Frame {
  /** The function's name, or nothing. */
  readonly name: string;
  /** A path or URL. */
  readonly file: string;
  /** `file:line:column`. */
  readonly place: string;
}

const V8_FRAME = /^\s*at (?:async )?(?:(?<name>.*?) \()?(?<file>.+?)(?<position>:\d+:\d+)\)?$/;
const OTHER_FRAME = /^(?<name>.*?)@(?<file>.+?)(?<position>:\d+:\d+)$/;
/** The file that captures stacks, in the source and in the build. The rest of Elver is in the same folder. */
const CAPTURING_FILE = /(?:kernel[\\/]call-sites\.[jt]s|core\.c?js)$/;
const NOT_THE_APPLICATION = /^node:|[\\/]node_modules[\\/]/;
const WAY_IN = /(?:^|\.)(?:subscribe(?:With)?|bindTo|drive|emit|connect|value|next|schedule(?:Relative|Periodic)?)$/;

/**
 * The frames of `callSite` that are the application's own, innermost first. If it has none, as when a library or a timer
 * made the call, it gives the nearest thing.
 */
export function userFrames(callSite: string): Frame[] {
  const frames = callSite.split('\n').flatMap(parseFrame);
  const home = frames[0]?.file ?? '';
  // Bundled with the application, Elver has no files of its own; but the names of methods survive even a minifier.
  const outside = CAPTURING_FILE.test(home)
    ? frames.filter(({ file }) => !file.startsWith(home.replace(CAPTURING_FILE, '')))
    : frames.slice(frames.findIndex(({ name }) => WAY_IN.test(name)) + 1);
  const own = outside.filter(({ file }) => !NOT_THE_APPLICATION.test(file));
  return [own, outside].find(({ length }) => length > 0) ?? frames;
}

export function stackText(frames: readonly Frame[]): string {
  return frames.map(({ name, place }) => `    at ${name ? `${name} (${place})` : place}`).join('\n');
}

function parseFrame(line: string): Frame[] {
  const groups = (V8_FRAME.exec(line) ?? OTHER_FRAME.exec(line))?.groups;
  if (!groups) return [];
  // Development servers add a query to defeat caches.
  const file = groups.file.replace(/\?.*/, '');
  return [{ name: groups.name ?? '', file, place: file + groups.position }];
}
