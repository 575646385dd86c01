import { relative } from 'node:path';
import ts from 'typescript';
import { PROTOCOLS } from './droppable.js';

// An application's minifier must leave the names of properties alone. Here the checker can prove which are internal.

/** The files whose classes no user ever holds. Of the others, only the private members are internal. */
const INTERNAL = /^src\/(kernel\/(?!disposable|rx-error)|operators\/|sources\/|traits\/trait\.ts|web\/fields\/)/;
/** Names by which the layers speak to each other, in interfaces and literals as well as classes. None may be a public one. */
const PLUMBING = new Set(
  `producer trait sealed broadcast feed downstream depth following backlog cutOff catchUp sprint onLeave out own
  listen fail abandon admit settle revise bases containment lineUp isSpent isDue isIdle isThrown lastMemberLeft branches
  ofArguments ofArray callback resource release withdraw members enter tick takesBacklog openBinding sharing timed
  opened joined traced handlers makeSubject`.split(/\s+/),
);
/** Commonest first, as minifiers have them, which suits gzip. */
const LETTERS = 'etnsriocaldupbhmfwxgyvkjqzESOATDCRNMILPFBUHWJGKVYXZQ';
const CORE = /^src\/(kernel|operators|sources|traits|subjects|schedulers|disposables|observers|bridges)\//;

/** A short name for each name that, wherever it is a property or a string, is only ever an internal member of a class. */
export function chooseShortNames(program) {
  const checker = program.getTypeChecker();
  const uses = new Map();
  const refused = new Set(['constructor', ...PROTOCOLS]);
  const inPublicClasses = new Set();
  const isHidden = (declared) => INTERNAL.test(pathOf(declared));
  const isWithheld = (declared) =>
    !isHidden(declared) &&
    (ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
      ts.isInternalDeclaration(declared));
  const isOurs = (declared) => !declared.getSourceFile().isDeclarationFile;
  const isInternal = (declared) =>
    ts.isClassLike(ts.isParameter(declared) ? declared.parent.parent : declared.parent) &&
    isOurs(declared) &&
    (ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.Private || isHidden(declared));

  function declarationsOf({ parent, text }) {
    const receiver = ts.isBindingElement(parent)
      ? parent.parent
      : ts.isPropertyAccessExpression(parent) && parent.expression;
    if (!receiver) return [parent];
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
    return checker.getPropertyOfType(type, text)?.declarations ?? [];
  }

  function visit(node) {
    if (ts.isStringLiteralLike(node) && (!PLUMBING.has(node.text) || mayBeKey(node))) refused.add(node.text);
    if (isPropertyName(node)) {
      const declarations = declarationsOf(node);
      if (declarations.length === 0 || !declarations.every(PLUMBING.has(node.text) ? isOurs : isInternal))
        refused.add(node.text);
      if (declarations.some(isWithheld)) inPublicClasses.add(node.text);
      // Every program ships the core, so its names get the shortest.
      uses.set(node.text, (uses.get(node.text) ?? 0) + (CORE.test(pathOf(node)) ? 1 : 0.1));
    }
    node.forEachChild(visit);
  }
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);

  const names = [...uses.keys()].filter((name) => !refused.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  // The sign keeps a name apart from those in a user's subclass.
  const spelt = { '': 0, $: 0 };
  function next(sign) {
    const short = sign + spell(spelt[sign]++);
    return uses.has(short) || refused.has(short) ? next(sign) : short;
  }
  return new Map(names.map((name) => [name, next(inPublicClasses.has(name) ? '$' : '')]));
}

/** The Rollup plugin that applies `shortNames`. */
export function shorten(shortNames) {
  return {
    name: 'short-names',
    transform(code, id) {
      let result = '';
      let copied = 0;
      const visit = (node) => {
        if (isPropertyName(node) && shortNames.has(node.text)) {
          const isShorthand =
            ts.isShorthandPropertyAssignment(node.parent) ||
            (ts.isBindingElement(node.parent) && !node.parent.propertyName);
          result +=
            code.slice(copied, node.getStart()) + shortNames.get(node.text) + (isShorthand ? `: ${node.text}` : '');
          copied = node.end;
        }
        node.forEachChild(visit);
      };
      if (!/[\\/]bundler[\\/][^\\/]+$/.test(id)) visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
      return result + code.slice(copied);
    },
  };
}

function isPropertyName(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isBindingElement(parent)) {
    return (
      ts.isObjectBindingPattern(parent.parent) &&
      !parent.dotDotDotToken &&
      (parent.propertyName ?? parent.name) === node
    );
  }
  const kinds = [ts.isPropertyAccessExpression, ts.isClassElement, ts.isTypeElement, ts.isObjectLiteralElement];
  return (
    parent.name === node && (kinds.some((is) => is(parent)) || ts.isParameterPropertyDeclaration(parent, parent.parent))
  );
}

/** Any string might be used as a key, unless it is a type, or names an argument in an error's message. */
function mayBeKey({ parent }) {
  const isInMessage = ts.isCallExpression(parent) && /^(misuse|check[A-Za-z]+)$/.test(parent.expression.getText());
  return !isInMessage && !ts.isLiteralTypeNode(parent);
}

function pathOf(node) {
  return relative('.', node.getSourceFile().fileName).replaceAll('\\', '/');
}

function spell(index) {
  const { length } = LETTERS;
  return (index < length ? '' : spell(Math.floor(index / length) - 1)) + LETTERS[index % length];
}
