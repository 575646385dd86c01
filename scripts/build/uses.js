import ts from 'typescript';
import { isStatic } from './droppable.js';

// Which droppable members a piece of the library's code could mean, so that `array.map` does not keep `Source.map`.
// Where the types cannot tell whose member a name is, it is everybody's.

/** A string that is passed to these, under one of these names, or as an `operator`'s `name`, goes into a message. */
const WORDING_FUNCTIONS = /^(misuse|check[A-Z]\w*)$/;
const WORDING_PARAMETERS = ['operator', 'member', 'expected'];

/** Gives a function from a node to those of `members` that it could use. */
export function memberUses(program, members) {
  const checker = program.getTypeChecker();
  const named = (name) => members.filter((member) => member.name === name);
  const typeAt = (node) => checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(node)));
  const widest = (type) => checker.getBaseConstraintOfType(type) ?? type;
  const alternatives = (type) => (type.isUnion() ? type.types : [type]);
  const isCallable = (type) =>
    alternatives(widest(type)).some((each) => each.flags & ts.TypeFlags.Any || each.getCallSignatures().length > 0);
  const isFunction = ({ node }) => !ts.isAccessor(node) && isCallable(checker.getTypeAtLocation(node));
  /** The members of `rx()` are reached through nothing else, and its type leads to their declarations. */
  const couldFitAShape = ({ owner }) => !owner.isListed;

  /** The members that `receiver.name` could be. */
  function accessed(receiver, name) {
    return named(name).filter((member) => {
      const property = checker.getPropertyOfType(typeAt(receiver), name);
      if (!property) return couldFitAShape(member);
      // An interface fits anything of its shape, but a function does not fit a piece of data, unless that is a guess.
      const type = checker.getTypeOfSymbol(property);
      const isGuess = ts.isAsExpression(ts.skipParentheses(receiver)) && (type.flags & ts.TypeFlags.Unknown) !== 0;
      const fits = () => couldFitAShape(member) && (isGuess || !isFunction(member) || isCallable(type));
      if (typeAt(receiver).objectFlags & ts.ObjectFlags.Mapped && fits()) return true;
      return property.declarations?.some((declared) => isDeclaredBy(member, declared) ?? fits()) ?? fits();
    });
  }

  /** Gives `undefined` if `declared` is only part of a shape. */
  function isDeclaredBy({ node, owner }, declared) {
    const home = ts.isParameter(declared) ? declared.parent.parent : declared.parent;
    if (program.isSourceFileDefaultLibrary(declared.getSourceFile())) return false;
    if (ts.isObjectLiteralExpression(home)) return home === owner.node;
    if (ts.isClassLike(home))
      return (
        isStatic(node) === isStatic(declared) &&
        ts.isClassLike(owner.node) &&
        descends(checker.getDeclaredTypeOfSymbol(owner.node.symbol), home)
      );
    return undefined;
  }

  function descends(type, ancestor) {
    if (type.isIntersection()) return type.types.some((each) => descends(each, ancestor));
    if (type.symbol?.declarations?.includes(ancestor)) return true;
    return ((type.target ?? type).getBaseTypes() ?? []).some((base) => descends(base, ancestor));
  }

  /** A table that is indexed by a variable gives back what was put in by name, but a method may be chosen so. */
  function indexed({ expression, argumentExpression: key }) {
    if (ts.isStringLiteralLike(key)) return accessed(expression, key.text);
    const names = alternatives(widest(checker.getTypeAtLocation(key))).filter((type) => type.isStringLiteral());
    return names
      .flatMap(({ value }) => accessed(expression, value))
      .filter((member) => isFunction(member) || ts.isAccessor(member.node));
  }

  /** A string could end up as a key, as in `hasMethod(value, 'accept')`, unless it plainly has another job. */
  function spelled(literal) {
    const { parent, text } = literal;
    if (named(text).length === 0 || ts.isElementAccessExpression(parent) || isCompared(literal) || isConstant(literal))
      return [];
    const parameter = parameterFor(literal);
    if (WORDING_PARAMETERS.includes(parameter?.name.getText())) return [];
    if (parameter?.name.getText() === 'name' && parameter.parent.parameters[0].name.getText() === 'operator') return [];
    if (ts.isCallExpression(parent) && WORDING_FUNCTIONS.test(parent.expression.getText())) return [];
    // A constant of a type such as `Kind` is found by `indexed`, if it is ever a key.
    const expected = parameter ? checker.getTypeAtLocation(parameter) : checker.getContextualType(literal);
    return expected && !checker.isTypeAssignableTo(checker.getStringType(), widest(expected))
      ? []
      : named(text).filter(couldFitAShape);
  }

  function parameterFor(argument) {
    const call = argument.parent;
    if (!ts.isCallOrNewExpression(call)) return undefined;
    const parameter = checker.getResolvedSignature(call)?.declaration?.parameters[call.arguments.indexOf(argument)];
    return parameter?.dotDotDotToken ? undefined : parameter;
  }

  return (node) => {
    if (ts.isForOfStatement(node) && node.awaitModifier) return named('asyncIterator');
    if (ts.isPropertyAccessExpression(node)) return accessed(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node)) return indexed(node);
    if (ts.isStringLiteralLike(node)) return spelled(node);
    const isDestructured = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
    return isDestructured ? accessed(node.parent, (node.propertyName ?? node.name).text) : [];
  };
}

function isConstant(literal) {
  return (
    ts.findAncestor(literal, (node) => ts.isAsExpression(node) && ts.isConstTypeReference(node.type)) !== undefined
  );
}

function isCompared({ parent }) {
  return ts.isCaseClause(parent) || (ts.isBinaryExpression(parent) && /^[=!]==$/.test(parent.operatorToken.getText()));
}
