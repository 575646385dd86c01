import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { originsOf } from '../flow.js';
import { rule } from '../rule.js';
import type { Call } from '../types.js';

/** What Elver calls its parameters and options that are spans of time. */
const TIMES = [
  'ms',
  'due',
  'period',
  'startAfter',
  'timeSpan',
  'timeout',
  'duration',
  'delay',
  'maxDelay',
  'maxWait',
  'idle',
  'per',
  'ttl',
  'leakAge',
];

export const noSeconds = /* @__PURE__ */ rule('CallExpression, NewExpression', {
  description: 'Give times in milliseconds',
  messages: {
    seconds: 'Times are in milliseconds, and {{seconds}} looks like seconds. Did you mean {{ms}}?',
    convert: 'Write {{ms}}.',
  },
  check(call: Call, types, context): void {
    const callee = types.calleeOf(call);
    if (!callee?.isElvers) return;
    const origins = (node: TSESTree.Node): TSESTree.Node[] => originsOf(node, context.sourceCode);

    const literalsOf = (node: TSESTree.Node): number[] =>
      types.alternatives(types.of(node)).flatMap((type) => (type.isNumberLiteral() ? type.value : []));
    const valuesOf = (node: TSESTree.Node): number[] =>
      origins(node).flatMap((origin) => {
        if (origin.type !== 'BinaryExpression' || origin.operator !== '/') return literalsOf(origin);
        return literalsOf(origin.left).flatMap((left) => literalsOf(origin.right).map((right) => left / right));
      });

    const checkTime = (node: TSESTree.Node): void => {
      const seconds = valuesOf(node).find((value) => value > 0 && value < 1);
      if (seconds === undefined) return;
      const data = { seconds, ms: Number((seconds * 1000).toPrecision(12)) };
      context.report({
        node,
        messageId: 'seconds',
        data,
        suggest:
          node.type === 'Literal'
            ? [{ messageId: 'convert', data, fix: (fix) => fix.replaceText(node, `${data.ms}`) }]
            : [],
      });
    };

    const checkOptions = (node: TSESTree.Node, declared: ts.Type): void => {
      for (const option of origins(node).flatMap((each) => (each.type === 'ObjectExpression' ? each.properties : []))) {
        if (option.type !== 'Property' || option.computed) continue;
        const name = context.sourceCode.getText(option.key).replace(/['"]/g, '');
        if (TIMES.includes(name) && types.has(declared, name)) checkTime(option.value);
      }
    };

    for (const [index, parameter] of callee.parameters.slice(0, call.arguments.length).entries()) {
      if (TIMES.includes(parameter.name)) checkTime(call.arguments[index]);
      else checkOptions(call.arguments[index], types.checker.getTypeOfSymbol(parameter));
    }
  },
});
