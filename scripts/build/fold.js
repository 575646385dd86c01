import ts from 'typescript';
import { ownersIn } from './droppable.js';

/**
 * The source spreads the methods of the class `name` over a chain of ancestors, a file for each family. Engines pay for
 * every level when they construct an object, so this Rollup plugin moves the methods into the class itself. It stops at
 * the first ancestor that has a constructor or is not `@droppable`, and notes the others in `foldedInto`.
 */
export function foldAncestors(name, foldedInto) {
  return {
    name: 'fold-ancestors',
    renderChunk(code, { fileName }) {
      if (!code.includes(`class ${name} extends `)) return null;
      const owners = ownersIn(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true));
      const classNamed = (wanted) => owners.find((owner) => owner.name === wanted)?.node;
      const baseOf = (node) => node.heritageClauses?.[0].types[0];
      const isFoldable = (node) => node && baseOf(node) && !node.members.some(ts.isConstructorDeclaration);

      const heir = classNamed(name);
      if (!heir) return this.error(`${name} must be tagged @droppable`);
      const ancestors = [];
      let base = baseOf(heir).getText();
      for (let next = classNamed(base); isFoldable(next); next = classNamed(base)) {
        ancestors.unshift(next);
        foldedInto.set(base, name);
        base = baseOf(next).getText();
      }

      const methods = ancestors.map(({ members }) => code.slice(members.pos, members.end)).join('');
      // From the last to the first, so that no edit moves another.
      const edits = [
        [heir.members.pos, heir.members.pos, methods],
        [baseOf(heir).getStart(), baseOf(heir).end, base],
        ...ancestors.toReversed().map(({ pos, end }) => [pos, end, '']),
      ];
      return edits.reduce(
        (text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end),
        code,
      );
    },
  };
}
