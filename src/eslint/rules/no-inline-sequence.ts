import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, originsOf } from '../flow.js';
import { rule } from '../rule.js';
import type { Types } from '../types.js';

export const noInlineSequence = /* @__PURE__ */ rule('CallExpression[arguments.length>0]', {
  description: "Give React's useValue the same sequence at every render",
  messages: {
    inline:
      'This sequence is built at every render, so `useValue` subscribes afresh each time. Build it in `useMemo`, in `useViewModel` or outside the component.',
  },
  check(call: TSESTree.CallExpression, types, context): void {
    const callee = types.calleeOf(call);
    // Vue's function of the same name runs once for each component.
    if (!callee?.isElvers || callee.name !== 'useValue' || !/\/react\/[^/]+$/.test(callee.file)) return;
    const render = enclosingFunction(call);
    const origins = (node: TSESTree.Node): TSESTree.Node[] =>
      originsOf(node, context.sourceCode, (constant) => enclosingFunction(constant) === render);
    const isNew = (node: TSESTree.Node): boolean =>
      node.type === 'MemberExpression' ? origins(node.object).some(isNew) : makesAnew(node, types);
    const [source] = call.arguments;
    if (origins(source).some(isNew)) context.report({ node: source, messageId: 'inline' });
  },
});

function makesAnew(node: TSESTree.Node, types: Types): boolean {
  if (node.type !== 'CallExpression') return node.type === 'NewExpression';
  const { callee } = node;
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  if (name.type === 'Identifier' && /^use([A-Z0-9]|$)/.test(name.name)) return false;
  const { isElvers, isAccessor } = types.calleeOf(node) ?? {};
  if (isAccessor) return false;
  if (isElvers) return true;
  // A relay or subject that a function returns is of use only if it is kept somewhere.
  const isKept = types.has(types.of(node), 'accept') || types.has(types.of(node), 'hasObservers');
  return types.isSequence(node) && !isKept && !types.handsOver(node);
}
