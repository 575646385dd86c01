import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isDropped, variablesAt } from '../flow.js';
import { rule } from '../rule.js';
import type { Call, Types } from '../types.js';

export const noDroppedSubscription = /* @__PURE__ */ rule('CallExpression, NewExpression', {
  description: 'Keep each subscription, so that something can dispose it',
  messages: {
    dropped: 'Nothing can dispose this subscription. Add `.disposedBy(bag)`, pass a `signal`, or mark it with `void`.',
    disposedBy: 'Add `.disposedBy({{bag}})`.',
    voided: 'Mark it with `void`, to let it run until its sequence ends.',
  },
  check(node: Call, types, context): void {
    if (!isDropped(node, types) || !isSubscription(node, types)) return;
    const bag = nearestBag(node, types, context.sourceCode);
    const type = types.of(node);
    const dot = type === type.getNonNullableType() ? '.' : '?.';
    context.report({
      node,
      messageId: 'dropped',
      suggest: [
        { messageId: 'disposedBy', data: { bag }, fix: (fix) => fix.insertTextAfter(node, `${dot}disposedBy(${bag})`) },
        { messageId: 'voided', fix: (fix) => fix.insertTextBefore(node, 'void ') },
      ],
    });
  },
});

/** Whether `node` starts something that only its result can stop. */
function isSubscription(node: TSESTree.Node, types: Types): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const callee = types.calleeOf(node);
  if (!callee || !types.isDisposable(node) || types.handsOver(node)) return false;
  if (node.arguments.some((argument) => givesSignal(argument, types))) return false;
  if (types.isOnSequence(node)) return true;
  const receiver = node.callee.type === 'MemberExpression' ? node.callee.object : undefined;
  if (receiver && types.isScheduler(receiver)) return callee.name === 'schedulePeriodic';
  // What is given a bag or a disposable is taken to look after it.
  if (!callee.isElvers && node.type === 'CallExpression') {
    return !node.arguments.some((argument) => types.isDisposable(argument) && !types.isSequence(argument));
  }
  // A container keeps what it is given, and so is only as dropped as it is itself.
  return !(receiver && types.isDisposable(receiver)) && node.arguments.some((each) => isSubscription(each, types));
}

/** A signal counts only where one is asked for: among the handlers it would be ignored. */
function givesSignal(argument: TSESTree.CallExpressionArgument, types: Types): boolean {
  const { checker } = types;
  const isSignal = (type: ts.Type | undefined): boolean => types.has(type, 'aborted');
  const holdsSignal = (type: ts.Type | undefined): boolean =>
    isSignal(type) || types.properties(type, 'signal').some((signal) => isSignal(checker.getTypeOfSymbol(signal)));
  const given = types.of(argument);
  return holdsSignal(types.expectedOf(argument)) && (holdsSignal(given) || given === checker.getAnyType());
}

/** How to name a DisposeBag at `node`: a variable, a field of `this`, or else just `bag`. */
function nearestBag(node: TSESTree.Node, types: Types, code: TSESLint.SourceCode): string {
  const isBag = (type: ts.Type): boolean => types.has(type, 'insert', 'disposedBy');
  const variable = variablesAt(node, code).find(({ defs }) => isBag(types.of(defs[0].name)));
  if (variable) return variable.name;
  const owner = code.getAncestors(node).findLast(({ type }) => type === 'ClassDeclaration');
  const fields = owner ? types.of(owner).getProperties() : [];
  const field = fields.find((each) => isBag(types.checker.getTypeOfSymbol(each)));
  return field ? `this.${field.name}` : 'bag';
}
