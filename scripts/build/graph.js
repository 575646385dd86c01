import ts from 'typescript';
import { nameOf, ownersIn } from './droppable.js';
import { memberUses } from './uses.js';

/**
 * Cuts the library into parts, which are its top-level declarations and its droppable members, and finds the parts that
 * each one needs. The first part stands for the statements that declare nothing.
 */
export function readGraph(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const onLoad = { needs: new Set() };
  const parts = new Map(files.flatMap(topLevelOf).map((node) => [node, { node, needs: new Set() }]));
  const partAround = (node) => (node ? (parts.get(node) ?? partAround(node.parent)) : onLoad);

  const owners = files.flatMap(ownersIn);
  const members = owners.flatMap((owner) =>
    owner.members.map((node) => ({ node, owner, name: nameOf(node), container: partAround(owner.node) })),
  );
  for (const member of members) parts.set(member.node, { node: member.node, needs: new Set(), member });
  const membersUsedBy = memberUses(program, members);

  /** The top-level parts that declare `symbol`. */
  function partsOf(symbol) {
    const original = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return (original?.declarations ?? [])
      .flatMap((node) => (ts.isSourceFile(node) ? topLevelOf(node) : node))
      .map((node) => parts.get(ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node))
      .filter((part) => part && !part.member);
  }

  function symbolUsedBy(node) {
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(node)) return checker.getShorthandAssignmentValueSymbol(node);
    if (!ts.isIdentifier(node) || parent.name === node) return undefined;
    const symbol = checker.getSymbolAtLocation(node);
    const isNamespace = symbol?.declarations?.some(ts.isNamespaceImport) && ts.isPropertyAccessExpression(parent);
    return isNamespace ? checker.getSymbolAtLocation(parent.name) : symbol;
  }

  function visit(node, around) {
    if (isErased(node)) return;
    const part = parts.get(node) ?? around;
    for (const needed of partsOf(symbolUsedBy(node))) part.needs.add(needed);
    for (const member of membersUsedBy(node)) part.needs.add(parts.get(member.node));
    node.forEachChild((child) => visit(child, part));
  }
  for (const file of files) visit(file, onLoad);

  const exportsOf = (path) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map((symbol) => [symbol.name, partsOf(symbol)])
      .filter(([, declaring]) => declaring.length > 0);
  return { parts: [onLoad, ...parts.values()], exportsOf };
}

export function topLevelOf(file) {
  return file.statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
    return ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) ? statement : [];
  });
}

/** Whether `node` is a type, or only passes names on. */
function isErased(node) {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isTypeNode(node)) return !ts.isExpressionWithTypeArguments(node);
  const erased = [ts.isInterfaceDeclaration, ts.isTypeAliasDeclaration, ts.isImportDeclaration, ts.isExportDeclaration];
  return erased.some((is) => is(node));
}
