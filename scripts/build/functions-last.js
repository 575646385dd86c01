/**
 * This Rollup plugin moves the functions of the chunk `name` behind its classes and constants. They are hoisted, so
 * nothing changes but the size: gzip finds more to share when like stands beside like.
 */
export function functionsLast(name) {
  return {
    name: 'functions-last',
    renderChunk(code, chunk, { format }) {
      if (chunk.name !== name || format !== 'es') return null;
      const [functions, others] = [[], []];
      let copied = 0;
      for (const { type, end } of this.parse(code).body) {
        (type === 'FunctionDeclaration' ? functions : others).push(code.slice(copied, end));
        copied = end;
      }
      return [...others, ...functions].join('');
    },
  };
}
