import type { TSESTree } from '@typescript-eslint/utils';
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

    const checkTime = (node: TSESTree.Node): void => {
      const seconds = origins(node)
        .flatMap((origin) => types.alternatives(types.of(origin)))
        .flatMap((type) => (type.isNumberLiteral() ? type.value : []))
        .find((value) => value > 0 && value < 1);
      if (seconds === undefined) return;
      const data = { seconds, ms: Number((seconds * 1000).toPrecision(12)) };
      context.report({
        node,
        messageId: 'seconds',
        data,
        suggest:
          node.type === 'Literal' ? [{ messageId: 'convert', data, fix: (fix) => fix.replaceText(node, `${data.ms}`) }] : [],
      });
    };

    const checkOptions = (node: TSESTree.Node): void => {
      for (const origin of origins(node)) {
        for (const option of origin.type === 'ObjectExpression' ? origin.properties : []) {
          if (option.type !== 'Property' || option.computed) continue;
          if (TIMES.includes(context.sourceCode.getText(option.key).replace(/['"]/g, ''))) checkTime(option.value);
        }
      }
    };

    for (const [index, { name }] of callee.parameters.slice(0, call.arguments.length).entries()) {
      if (TIMES.includes(name)) checkTime(call.arguments[index]);
      else if (/options$|^init$/i.test(name)) checkOptions(call.arguments[index]);
    }
  },
});
