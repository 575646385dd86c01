import type { TSESTree } from '@typescript-eslint/utils';
import { rule } from '../rule.js';

export const noSchedulerInOf = /* @__PURE__ */ rule('CallExpression[arguments.length>0]', {
  description: 'Give a scheduler to from, since of would emit it',
  messages: {
    element: '`of` takes no scheduler, and would emit this one as an element. Use `from([…], scheduler)`.',
  },
  check(call: TSESTree.CallExpression, types, context): void {
    const callee = types.calleeOf(call);
    if (!callee?.isElvers || callee.name !== 'of') return;
    const last = call.arguments[call.arguments.length - 1];
    const areAllSchedulers = call.arguments.length > 1 && call.arguments.every((each) => types.isScheduler(each));
    if (types.isScheduler(last) && !areAllSchedulers) context.report({ node: last, messageId: 'element' });
  },
});
