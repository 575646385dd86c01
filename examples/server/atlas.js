// What the search example searches: the regions, languages and currencies that Intl knows.

const PAGE_SIZE = 20;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

function named(type, codes) {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  // By name, since an old code may have the same one as its successor.
  const unique = new Set(codes.flatMap((code) => names.of(code) ?? []));
  return Array.from(unique, (name) => ({ name, kind: type }));
}

const ENTRIES = [
  ...named(
    'region',
    PAIRS.map((pair) => pair.toUpperCase()),
  ),
  ...named('language', PAIRS),
  ...named('currency', Intl.supportedValuesOf('currency')),
].sort((a, b) => a.name.localeCompare(b.name, 'en'));

const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A page of the entries that contain `query`, and the commonest words that complete it. */
export function search(query, offset) {
  const wanted = fold(query.trim());
  const found = ENTRIES.filter(({ name }) => fold(name).includes(wanted));
  const counts = new Map();
  for (const word of found.flatMap(({ name }) => name.match(/\p{L}{4,}/gu) ?? [])) {
    if (!fold(word).startsWith(wanted) || fold(word) === wanted) continue;
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return {
    total: found.length,
    entries: found.slice(offset, offset + PAGE_SIZE),
    completions: [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, 4),
  };
}
