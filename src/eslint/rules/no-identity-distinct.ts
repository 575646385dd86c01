import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { rule } from '../rule.js';
import type { Types } from '../types.js';

const BARE_CALL = 'CallExpression[arguments.length=0] > MemberExpression.callee[property.name=distinctUntilChanged]';

export const noIdentityDistinct = /* @__PURE__ */ rule(BARE_CALL, {
  description: 'Say how distinctUntilChanged should compare objects',
  messages: {
    identity:
      'Objects compare by identity, so an equal copy counts as a change. Pass `areEqual` from elver/extras, or `Object.is` if identity is meant.',
  },
  check({ object, property }: TSESTree.MemberExpression, types, context): void {
    const elements = types.elementsOf(types.of(object)).flatMap((type) => types.alternatives(type));
    if (elements.some((type) => isData(type, types))) context.report({ node: property, messageId: 'identity' });
  },
});

/** Whether `type` is of objects that can have equal copies. Functions, DOM nodes and sequences have only identity. */
function isData(type: ts.Type, types: Types): boolean {
  const { checker } = types;
  const primitives = [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getBooleanType(),
    checker.getBigIntType(),
    checker.getESSymbolType(),
    checker.getVoidType(),
  ];
  if (primitives.some((primitive) => checker.isTypeAssignableTo(type, primitive))) return false;
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return false;
  if (types.has(type, 'dispatchEvent') || types.elementsOf(type).length > 0) return false;
  const hasMembers = type.getProperties().length > 0 || checker.getIndexInfosOfType(type).length > 0;
  return hasMembers || checker.typeToString(type) === 'object';
}
