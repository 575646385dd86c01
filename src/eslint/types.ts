import type { ParserServices, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isElvers } from './origin.js';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const ACCESSOR_BODY = /^(\{\s*return\s+)?[\w$#.]+[;\s}]*$/;

/** The overload that a call resolves to. */
export interface Callee {
  readonly name: string | undefined;
  readonly isElvers: boolean;
  readonly isBuiltIn: boolean;
  /** Whether all that it does is return a variable or a field. */
  readonly isAccessor: boolean;
  readonly parameters: readonly ts.Symbol[];
  /** The result's type as it is declared, with the type parameters still in it. */
  readonly result: ts.Type;
  readonly file: string;
}

/** What the rules ask the compiler. It uses none of the compiler's enums, whose numbers differ among versions. */
export class Types {
  readonly checker: ts.TypeChecker;

  constructor(
    private readonly program: ts.Program,
    private readonly nodes: ParserServices['esTreeNodeToTSNodeMap'],
  ) {
    this.checker = program.getTypeChecker();
  }

  of(node: TSESTree.Node): ts.Type {
    return this.checker.getTypeAtLocation(this.nodes.get(node));
  }

  /** The type that the place where `node` stands asks for. */
  expectedOf(node: TSESTree.Node): ts.Type | undefined {
    return this.checker.getContextualType(this.nodes.get(node) as ts.Expression);
  }

  calleeOf(call: Call): Callee | undefined {
    const signature = this.checker.getResolvedSignature(this.nodes.get(call));
    const declaration = signature?.declaration as ts.SignatureDeclaration | undefined;
    const declared = declaration && this.checker.getSignatureFromDeclaration(declaration);
    if (!declared) return undefined;
    return {
      name: declaration.name?.getText(),
      isElvers: isElvers(declaration),
      isBuiltIn: this.isBuiltIn(declaration),
      isAccessor: ACCESSOR_BODY.test((declaration as ts.FunctionLikeDeclaration).body?.getText() ?? ''),
      parameters: declared.parameters,
      result: declared.getReturnType(),
      file: declaration.getSourceFile().fileName,
    };
  }

  /** Whether it is part of the language or of the DOM. */
  isBuiltIn(declaration: ts.Node | undefined): boolean {
    return declaration !== undefined && this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** The types that a value of `type` may have, other than `null` and `undefined`. */
  alternatives(type: ts.Type | undefined): ts.Type[] {
    const bound = type && (this.checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
    return bound ? membersOf(bound) : [];
  }

  /** The property `name` of each alternative that has one. */
  properties(type: ts.Type | undefined, name: string): ts.Symbol[] {
    return this.alternatives(type).flatMap((each) => each.getProperty(name) ?? []);
  }

  has(type: ts.Type | undefined, ...names: string[]): boolean {
    return names.every((name) => this.properties(type, name).length > 0);
  }

  /** The type of the elements, for each alternative that is one of Elver's sequences. */
  elementsOf(type: ts.Type): ts.Type[] {
    return this.alternatives(type)
      .flatMap((each) => each.getProperties())
      .filter(({ name, valueDeclaration }) => name.startsWith('__@types@') && isElvers(valueDeclaration))
      .flatMap((brand) => this.properties(this.checker.getTypeOfSymbol(brand), 'element'))
      .map((element) => this.checker.getTypeOfSymbol(element));
  }

  isSequence(node: TSESTree.Node): boolean {
    return this.elementsOf(this.of(node)).length > 0;
  }

  isDisposable(node: TSESTree.Node): boolean {
    return this.properties(this.of(node), 'disposedBy').some(({ valueDeclaration }) => isElvers(valueDeclaration));
  }

  isScheduler(node: TSESTree.Node): boolean {
    return this.has(this.of(node), 'schedule', 'scheduleRelative', 'schedulePeriodic');
  }

  /** Whether `call` is of a method of a sequence. */
  isOnSequence({ callee }: Call): boolean {
    return callee.type === 'MemberExpression' && this.isSequence(callee.object);
  }

  /** Whether `call` only hands over what was kept or given, as `Map.get`, `Array.pop` and `DisposableStack.use` do. */
  handsOver(call: Call): boolean {
    const callee = this.calleeOf(call);
    if (!callee || call.type === 'NewExpression' || (callee.isElvers && this.isOnSequence(call))) return false;
    return callee.isBuiltIn || membersOf(callee.result).some((type) => type.isTypeParameter());
  }
}

export function membersOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}
