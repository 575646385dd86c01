import type { TSESTree } from '@typescript-eslint/utils';
import { isDropped } from '../flow.js';
import { rule } from '../rule.js';
import { type Call, membersOf, type Types } from '../types.js';

export const noDroppedSequence = /* @__PURE__ */ rule('CallExpression, NewExpression, MemberExpression', {
  description: 'Use each sequence that is built, since it does nothing until it is subscribed',
  messages: {
    dropped: 'This sequence is built and dropped, so it never runs. Subscribe to it, return it or keep it.',
  },
  check(node: Call | TSESTree.MemberExpression, types, context): void {
    if (isDropped(node, types) && types.isSequence(node) && isBuilt(node, types)) {
      context.report({ node, messageId: 'dropped' });
    }
  },
});

function isBuilt(node: Call | TSESTree.MemberExpression, types: Types): boolean {
  if (node.type === 'MemberExpression') return node.object.type === 'CallExpression';
  const callee = types.calleeOf(node);
  // What may give no sequence, as `Action.execute` may, does its work at the call: the sequence only reports on it.
  const isReport = callee && membersOf(callee.result).includes(types.checker.getUndefinedType());
  return !isReport && !types.handsOver(node);
}
