import { relative } from 'node:path';
import ts from 'typescript';
import { type Entry, original } from './entries.js';

/** Something documented: an export, a type that an export mentions, or a member of either. */
export interface Item {
  readonly name: string;
  /** Markdown. */
  readonly summary: string;
  /** How it differs among the traits. */
  readonly note?: string;
  readonly signatures: string[];
  readonly examples: string[];
  readonly members: Item[];
  /** The names of the other members, by the type that declares them. */
  readonly inherited?: Map<string, string[]>;
}

/** The members that take the kernel's types, or exist only for the compiler, are not for users. */
const PLUMBING = /\b(Producer|Trait|Sink|Broadcast)<|^readonly \[types\]/;

/** Reads the package's declarations and doc comments as items. */
export class Api {
  /** What has a place in the reference already. */
  private readonly placed = new Set<ts.Symbol>();
  /** The types whose members have pages of their own, and so are not listed as inherited. */
  private readonly operatorOwners = new Set<ts.Symbol>();
  private readonly mentioned = new Set<ts.Symbol>();

  constructor(readonly checker: ts.TypeChecker) {}

  /** Keeps `symbols` out of `supportingTypes`. */
  place(symbols: Iterable<ts.Symbol>): void {
    for (const symbol of symbols) this.placed.add(symbol);
  }

  placeOperators(owner: ts.Symbol): void {
    this.placed.add(owner);
    this.operatorOwners.add(owner);
  }

  item(symbol: ts.Symbol, name = symbol.name): Item {
    const declarations = symbol.declarations ?? [];
    const comments = declarations.flatMap((node) => ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc));
    for (const node of declarations) this.noteMentions(node);
    return {
      name,
      summary: [...new Set(comments.map(({ comment }) => ts.getTextOfJSDocComment(comment) ?? ''))].join('\n\n'),
      signatures: declarations.map(signature),
      examples: comments.flatMap(examplesIn),
      ...(declarations.some(hasMembers)
        ? this.members(symbol)
        : { members: declarations.flatMap((node) => this.fields(node)) }),
    };
  }

  /** The documented types that the items read so far mention, and that have no other place. */
  supportingTypes(): Item[] {
    const items: Item[] = [];
    // Reading one may mention more, which this loop then reaches too.
    for (const symbol of this.mentioned) {
      if (this.placed.has(symbol)) continue;
      this.placed.add(symbol);
      items.push(this.item(symbol));
    }
    return items
      .filter(({ summary, members, inherited }) => summary || members.length > 0 || inherited?.size)
      .sort(byName);
  }

  exportsOf({ exports }: Entry): Item[] {
    return [...exports].map(([name, symbol]) => this.item(symbol, name)).sort(byName);
  }

  private members(owner: ts.Symbol): Pick<Item, 'members' | 'inherited'> {
    const { checker } = this;
    const types = [
      ...(owner.flags & ts.SymbolFlags.Value ? [checker.getTypeOfSymbol(owner)] : []),
      ...(owner.flags & ts.SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(owner)] : []),
    ];
    const construct = owner.members?.get(ts.InternalSymbolName.Constructor);
    const members = construct?.declarations?.every(isPublic) ? [this.item(construct, `new ${owner.name}`)] : [];
    const inherited = new Map<string, string[]>();
    for (const member of types.flatMap((type) => type.getProperties())) {
      const [node] = member.declarations ?? [];
      if (!node || !isPublic(node)) continue;
      const name = checker.symbolToString(member);
      const parent = ts.isTypeLiteralNode(node.parent) ? owner : checker.getTypeAtLocation(node.parent).symbol;
      // A trait is an interface over a class of the same name.
      if (parent.name === owner.name) {
        members.push(this.item(member, name));
      } else if (!this.operatorOwners.has(parent)) {
        this.mentioned.add(parent);
        inherited.set(parent.name, [...(inherited.get(parent.name) ?? []), name]);
      }
    }
    return { members, inherited };
  }

  /** The documented fields of the object types that are written inside a declaration, such as a function's options. */
  private fields(node: ts.Node): Item[] {
    const found: Item[] = [];
    node.forEachChild((child) => {
      const isField = ts.isTypeElement(child) && child.name && ts.getJSDocCommentsAndTags(child).length > 0;
      const symbol = isField && this.checker.getSymbolAtLocation(child.name as ts.Node);
      found.push(...(symbol ? [this.item(symbol)] : this.fields(child)));
    });
    return found;
  }

  private noteMentions(node: ts.Node): void {
    if (ts.isClassElement(node) && !isPublic(node)) return;
    const found = ts.isTypeReferenceNode(node) && this.checker.getSymbolAtLocation(node.typeName);
    const symbol = found && original(this.checker, found);
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && symbol.declarations?.every(isPublic)) {
      this.mentioned.add(symbol);
    }
    node.forEachChild((child) => this.noteMentions(child));
  }
}

function isPublic(node: ts.Declaration): boolean {
  const isHidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isPlumbing = ts.isClassElement(node) && PLUMBING.test(node.getText());
  return !isHidden && !isPlumbing && !relative('dist', node.getSourceFile().fileName).startsWith('..');
}

function hasMembers(node: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(node)) return !!node.type && ts.isTypeLiteralNode(node.type);
  return ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
}

/** A declaration without its comments and, if they are listed apart, its members. */
function signature(node: ts.Declaration): string {
  const printer = ts.createPrinter({ removeComments: true });
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const head = hasMembers(node) ? text.replace(/:? \{\n(?: {4}.*\n)*\}$/, '') : text;
  return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${head}`
    .replace(/^(export )?(declare )?/, '')
    .replace(/ extends (oneShots|streams)\.\w+(<T>)?/, '')
    .replace(/import\("[^"]+"\)\./g, '')
    .replace(/\{\s+([^{}]{1,80}?);\s+\}/g, (_, fields: string) => `{ ${fields.replace(/\s+/g, ' ')} }`)
    .replace(/;$/, '');
}

function examplesIn(comment: ts.JSDoc): string[] {
  const tags = comment.tags?.filter(({ tagName }) => tagName.text === 'example') ?? [];
  return tags.map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? '');
}

function byName(a: Item, b: Item): number {
  return a.name.localeCompare(b.name, 'en');
}
