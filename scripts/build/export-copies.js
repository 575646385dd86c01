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
      const mentions = JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? 0 : value));
      const copies = specifiers.map(({ local, exported }) => {
        // Its declaration and its export mention it three times. If nothing else does, a copy would only add bytes.
        if (mentions.split(`"name":"${local.name}"`).length <= 4)
          return `export { ${local.name} as ${exported.name} };`;
        if (variables.some(({ id }) => id.name === local.name)) this.error(`A copy of ${local.name} would go stale`);
        return `const $${exported.name} = ${local.name};\nexport { $${exported.name} as ${exported.name} };`;
      });
      return code.slice(0, start) + copies.join('\n') + code.slice(end);
    },
  };
}
