import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Types } from './types.js';

export type Context<Message extends string> = TSESLint.RuleContext<Message, []>;

interface Definition<Message extends string> {
  readonly description: string;
  readonly messages: Record<Message, string>;
  /** Looks at one node that `selector` has matched. */
  check(node: TSESTree.Expression, types: Types, context: Context<Message>): void;
}

/** Makes a rule that looks, with the compiler's help, at each expression that `selector` matches. */
export function rule<Message extends string>(
  selector: string,
  { description, messages, check }: Definition<Message>,
): TSESLint.RuleModule<Message> {
  return {
    meta: { type: 'problem', docs: { description }, messages, hasSuggestions: true, schema: [] },
    create(context): TSESLint.RuleListener {
      const { program, esTreeNodeToTSNodeMap: nodes } = context.sourceCode.parserServices ?? {};
      if (program && nodes) {
        const types = new Types(program, nodes);
        // What is in a component's template has no counterpart in the compiler's tree.
        return { [selector]: (node: TSESTree.Expression) => nodes.has(node) && check(node, types, context) };
      }
      // Scripts such as the configuration itself are seldom in a project. For TypeScript, silence would hide leaks.
      if (!/\.[cm]?tsx?$/.test(context.filename)) return {};
      throw new Error(
        `${context.id} needs type information: use typescript-eslint's parser, with parserOptions.projectService`,
      );
    },
  };
}
