import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { membersOf, type Types } from './types.js';

// Where a value goes, and where it comes from.

type Node = TSESTree.Node;

/** The built-in functions whose result is made of what their callback returns. */
const COLLECTORS = ['map', 'flatMap', 'from', 'then', 'catch'];

/** Whether the value of `node` goes nowhere. `void` is somewhere: it says that this is meant. */
export function isDropped(node: Node, types: Types): boolean {
  const parent = node.parent as Node;
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'SequenceExpression':
      return node !== parent.expressions.at(-1) || isDropped(parent, types);
    case 'ArrayExpression':
    case 'AwaitExpression':
      return isDropped(parent, types);
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
      return isResultIgnored(enclosingFunction(node), types);
    default:
      return branchesOf(parent).includes(node) && isDropped(parent, types);
  }
}

/** The expressions that may give `node` its value. It follows the constants that `isFollowed` lets it. */
export function originsOf(
  node: Node,
  code: TSESLint.SourceCode,
  isFollowed: (declaration: Node) => boolean = () => true,
): Node[] {
  const origins = new Set([node]);
  const leadsOn = (each: Node): Node[] => {
    const constant = each.type === 'Identifier' ? constantOf(each, code) : undefined;
    return constant?.init && isFollowed(constant) ? [constant.init] : branchesOf(each);
  };
  for (const each of origins) for (const next of leadsOn(each)) origins.add(next);
  return [...origins].filter((each) => leadsOn(each).length === 0);
}

export function enclosingFunction({ parent }: Node): Node | undefined {
  if (!parent) return undefined;
  return /^(Arrow)?Function/.test(parent.type) ? parent : enclosingFunction(parent);
}

/** The variables that can be named at `node`, innermost first. */
export function variablesAt(node: Node, code: TSESLint.SourceCode): TSESLint.Scope.Variable[] {
  const variables: TSESLint.Scope.Variable[] = [];
  for (let scope: TSESLint.Scope.Scope | null = code.getScope(node); scope; scope = scope.upper) {
    variables.push(...scope.variables.filter(({ defs }) => defs.length > 0));
  }
  return variables;
}

/** The parts of `node` whose value it passes on as its own. */
function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return [node.expression];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    default:
      return [];
  }
}

function constantOf(use: TSESTree.Identifier, code: TSESLint.SourceCode): TSESTree.VariableDeclarator | undefined {
  const node = variablesAt(use, code).find(({ name }) => name === use.name)?.defs[0].node;
  return node?.type === 'VariableDeclarator' && node.parent.kind === 'const' && node.id.type === 'Identifier'
    ? node
    : undefined;
}

/** Whether `callback` is given to something that does not look at what it returns, as `forEach` does not. */
function isResultIgnored(callback: Node | undefined, types: Types): boolean {
  if (!callback || callback.type === 'FunctionDeclaration') return false;
  const { parent } = callback;
  if (parent?.type === 'CallExpression' && parent.callee !== callback) {
    const callee = types.calleeOf(parent);
    if (callee?.name === 'setTimeout' || callee?.name === 'setInterval') return true;
    if (callee?.isBuiltIn && COLLECTORS.includes(callee.name ?? '')) return isDropped(parent, types);
  }
  const { checker } = types;
  // The DOM's listeners are declared to return `any`.
  const isIgnoring = (signature: ts.Signature): boolean =>
    membersOf(signature.getReturnType()).every(
      (type) =>
        type === checker.getVoidType() || (type === checker.getAnyType() && types.isBuiltIn(signature.declaration)),
    );
  const signatures = types.alternatives(types.expectedOf(callback)).flatMap((type) => type.getCallSignatures());
  return signatures.length > 0 && signatures.every(isIgnoring);
}
