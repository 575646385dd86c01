import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { isStatic, nameOf, originalName, ownersIn } from './droppable.js';
import { readGraph, topLevelOf } from './graph.js';

const parse = (code) => ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);

/** Writes what `elver/bundler` knows of this build. src/bundler/catalog.ts describes the format. */
export function writeCatalog(program, chunks, { foldedInto, shortNames }) {
  const { parts, exportsOf } = readGraph(program);
  const indexes = new Map(parts.map((part, index) => [part, index]));
  const indexesOf = (some) => [...some].map((part) => indexes.get(part));

  const unplaced = new Map();
  for (const [index, { member }] of parts.entries()) {
    if (!member) continue;
    const key = keyOf(foldedInto.get(member.owner.name) ?? member.owner.name, member.node, shortNames.get(member.name));
    if (unplaced.has(key)) throw new Error(`Two droppable members are both called ${key}`);
    unplaced.set(key, index);
  }

  function memberSpans(file) {
    return ownersIn(file).flatMap(({ name, members, isListed }, owner) =>
      members.flatMap((node) => {
        // Compiling has removed `private` and overloads, so the source has the last word on what may go.
        const part = unplaced.get(keyOf(name, node));
        if (!unplaced.delete(keyOf(name, node))) return [];
        const end = node.end + (file.text[node.end] === ',' ? 1 : 0);
        return { part, start: node.getStart(file, true), end, listedIn: isListed ? owner : undefined };
      }),
    );
  }

  /** Bundlers remove unused functions, but not every class or constant: making one might have effects. */
  function declarationSpans(file, modules) {
    const partsByName = new Map();
    for (const [id, { code }] of Object.entries(modules)) {
      const source = program.getSourceFile(relative('.', id).replace(/^build(.*)js$/, 'src$1ts'));
      for (const { name } of topLevelOf(parse(code ?? '')).filter(({ name }) => name.text)) {
        const isOrigin = ({ node }) => node?.getSourceFile() === source && node.name.text === originalName(name.text);
        partsByName.set(
          name.text,
          parts.findIndex((part) => !part.member && isOrigin(part)),
        );
      }
    }
    return topLevelOf(file).flatMap((node) => {
      const part = partsByName.get(node.name.text) ?? -1;
      if (part < 0) return [];
      if (ts.isClassDeclaration(node)) return { part, start: node.name.end, end: node.end, stub: '{}' };
      return node.initializer ? { part, start: node.initializer.pos, end: node.end, stub: '0' } : [];
    });
  }

  function describe({ code, isEntry, name, modules }) {
    const file = parse(code);
    const exports = isEntry ? exportsOf(`src/${name}.ts`) : undefined;
    return {
      hash: createHash('sha256').update(code).digest('hex'),
      exports: exports && Object.fromEntries(exports.map(([exported, parts]) => [exported, indexesOf(parts)])),
      spans: [...declarationSpans(file, modules), ...memberSpans(file)].sort((a, b) => a.start - b.start),
    };
  }

  const catalog = {
    format: 1,
    files: Object.fromEntries(chunks.map((chunk) => [chunk.fileName, describe(chunk)])),
    parts: parts.map(({ node, needs, member }) => ({
      name: member?.name ?? node?.name.text ?? '',
      memberOf: indexes.get(member?.container),
      needs: indexesOf(needs),
    })),
  };
  if (unplaced.size > 0)
    throw new Error(`These droppable members are not in dist/: ${[...unplaced.keys()].join(', ')}`);
  writeFileSync('dist/bundler/elver-catalog.json', JSON.stringify(catalog));
}

function keyOf(owner, member, name = nameOf(member)) {
  return `${owner}${isStatic(member) ? '.' : '#'}${ts.isSetAccessor(member) ? 'set ' : ''}${name}`;
}
