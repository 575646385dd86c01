import type { Copy, ElverFile } from './catalog.js';

const ON_LOAD = 0;

/** The parts of `copy` that can run, if the code around it has only `names`, and all the exports of `wholeEntries`. */
export function reach(
  { parts, files }: Copy,
  names: ReadonlySet<string>,
  wholeEntries: ReadonlySet<string>,
): Set<number> {
  const wanted = new Set([ON_LOAD]);
  const want = (indexes: readonly number[]): void => {
    for (const index of indexes) wanted.add(index);
  };
  for (const file of files) {
    for (const [name, exported] of Object.entries(file.exports ?? {})) {
      if (names.has(name) || wholeEntries.has(file.name)) want(exported);
    }
  }
  want(parts.flatMap(({ name, memberOf }, index) => (memberOf !== undefined && names.has(name) ? index : [])));

  const reached = new Set<number>();
  for (let known = -1; known < reached.size; ) {
    known = reached.size;
    for (const index of wanted) {
      const { memberOf = index, needs } = parts[index];
      if (memberOf !== index && !reached.has(memberOf)) continue;
      reached.add(index);
      want(needs);
    }
  }
  return reached;
}

/** Writes spaces over the parts of `file` that are not among `used`, so that source maps need no mending. */
export function withOnly(used: ReadonlySet<number>, { text, spans, copy }: ElverFile): string {
  const unused = spans.filter(({ part }) => !used.has(part));
  let result = '';
  let copied = 0;
  for (const span of unused) {
    const { start, end, stub = '', listedIn } = span;
    if (start < copied) continue;
    result +=
      text.slice(copied, start) + stub + text.slice(start, end).replace(/./g, ' ').replace(' '.repeat(stub.length), '');
    copied = end;
    const lost = listedIn === undefined ? [] : unused.filter((other) => other.listedIn === listedIn);
    if (span !== lost.at(-1)) continue;
    // A member ends its line, so this moves nothing. A getter, unlike a field, never keeps an unused class alive.
    result += `static get dropped() { return ${JSON.stringify(lost.map(({ part }) => copy.parts[part].name))}; }`;
  }
  return result + text.slice(copied);
}
