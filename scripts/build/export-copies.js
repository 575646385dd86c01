/**
 * V8 reads an exported binding through a cell, even within its module, and so cannot treat it as a constant. This Rollup
 * plugin makes the chunk `name` export copies, which leaves the originals private.
 */
export function exportCopies(name) {
  return {
    name: 'export-copies',
    renderChunk(code, chunk, { format }) {
      if (chunk.name !== name || format !== 'es') return null;
      const { body } = this.parse(code);
      const { start, end, specifiers } = body.find(({ type }) => type === 'ExportNamedDeclaration');
      const variables = body.filter(({ kind }) => kind === 'let').flatMap(({ declarations }) => declarations);
      const read = namesInFunctions(body);
      const copies = specifiers.map(({ local, exported }) => {
        // If no function of the chunk reads it, a copy would only add bytes.
        if (!read.has(local.name)) return `export { ${local.name} as ${exported.name} };`;
        if (variables.some(({ id }) => id.name === local.name)) this.error(`A copy of ${local.name} would go stale`);
        return `const $${exported.name} = ${local.name};\nexport { $${exported.name} as ${exported.name} };`;
      });
      return code.slice(0, start) + copies.join('\n') + code.slice(end);
    },
  };
}

function namesInFunctions(node, isInside = false, names = new Set()) {
  if (isInside && node.type === 'Identifier') names.add(node.name);
  for (const [key, child] of Object.entries(node)) {
    const isBody = key === 'body' && /Function/.test(node.type);
    if (child && typeof child === 'object') namesInFunctions(child, isInside || isBody, names);
  }
  return names;
}
