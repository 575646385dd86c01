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
  want(parts.flatMap(({ member }, index) => (member && names.has(member.name) ? index : [])));

  const reached = new Set<number>();
  for (let known = -1; known < reached.size; ) {
    known = reached.size;
    for (const index of wanted) {
      const { member, needs } = parts[index];
      if (member && !reached.has(member.of)) continue;
      reached.add(index);
      want(needs);
    }
  }
  return reached;
}

/** Writes spaces over the members of `file` that are not among `used`, so that source maps need no mending. */
export function withOnly(used: ReadonlySet<number>, { text, owners, copy }: ElverFile): string {
  let result = '';
  let copied = 0;
  for (const { isListed, spans } of owners) {
    const dropped = spans.filter(({ part }) => !used.has(part));
    for (const { start, end } of dropped) {
      result += text.slice(copied, start) + text.slice(start, end).replace(/./g, ' ');
      copied = end;
    }
    if (!isListed || dropped.length === 0) continue;
    // A member ends its line, so this moves nothing. A getter, unlike a field, never keeps an unused class alive.
    const names = new Set(dropped.map(({ part }) => copy.parts[part].member?.name));
    result += `static get dropped() { return ${JSON.stringify([...names])}; }`;
  }
  return result + text.slice(copied);
}
