import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { isStatic, ownersIn } from './droppable.js';
import { readGraph } from './graph.js';

/** Writes what `elver/bundler` knows of this build. src/bundler/catalog.ts describes the format. */
export function writeCatalog(program, chunks, foldedInto) {
  const { parts, owners, exportsOf } = readGraph(program);
  const indexes = new Map(parts.map((part, index) => [part, index]));
  const indexesOf = (some) => [...some].map((part) => indexes.get(part));

  const twin = owners.find(({ name }, index) => owners.findIndex((other) => other.name === name) !== index);
  if (twin) throw new Error(`Two things that are tagged @droppable are both called ${twin.name}`);
  const members = new Map(
    parts.flatMap(({ member }, index) =>
      member ? [[keyOf(foldedInto.get(member.owner.name) ?? member.owner.name, member.node), index]] : [],
    ),
  );

  const describe = ({ code, fileName, isEntry, name }) => ({
    hash: createHash('sha256').update(code).digest('hex'),
    exports: isEntry
      ? Object.fromEntries(exportsOf(`src/${name}.ts`).map(([exported, parts]) => [exported, indexesOf(parts)]))
      : undefined,
    owners: ownersIn(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true)).map((owner) => ({
      isListed: owner.isListed,
      // Compiling has removed `private` and overloads, so the source has the last word on what may go.
      spans: owner.members
        .filter((node) => members.has(keyOf(owner.name, node)))
        .map((node) => ({ part: members.get(keyOf(owner.name, node)), ...spanOf(node, code) })),
    })),
  });

  const files = Object.fromEntries(chunks.map((chunk) => [chunk.fileName, describe(chunk)]));
  const found = new Set(
    Object.values(files).flatMap((file) => file.owners.flatMap(({ spans }) => spans.map(({ part }) => part))),
  );
  const lost = [...members].filter(([, index]) => !found.has(index)).map(([key]) => key);
  if (lost.length > 0) throw new Error(`These droppable members are not to be found in dist/: ${lost.join(', ')}`);

  const catalog = {
    format: 1,
    files,
    parts: parts.map(({ needs, member }) => ({
      needs: indexesOf(needs),
      member: member && { name: member.name, of: indexes.get(member.container) },
    })),
  };
  writeFileSync('dist/bundler/elver-catalog.json', JSON.stringify(catalog));
}

function keyOf(owner, member) {
  const kind = ts.isSetAccessor(member) ? 'set ' : '';
  return `${owner}${isStatic(member) ? '.' : '#'}${kind}${member.name.text}`;
}

/** A member, with its doc comment, and the comma that follows it in an object literal. */
function spanOf(node, code) {
  return { start: node.getStart(undefined, true), end: node.end + (code[node.end] === ',' ? 1 : 0) };
}
