import { checkOptionalFunction, checkOptions, misuse } from '../../../kernel/arguments.js';
import type { ItemsOptions } from './types.js';

/** What the user may ask of an item, by the name of the option that can forbid it. */
export type Permission = 'canSelect' | 'canDelete' | 'canMove';

type Options = ItemsOptions<unknown, HTMLElement, unknown>;

/** The user's options for the items or for the headers, checked. */
export interface RowKind extends Omit<Options, 'virtual' | 'animate'> {
  /** What errors call the binding. */
  readonly operator: string;
  readonly isHeader: boolean;
}

export function rowKind(operator: string, options: object, isHeader = false): RowKind {
  const checked = checkOptions(operator, options) as Options;
  const { template, key, cellType, configure, place, equals, canSelect, canDelete, canMove } = checked;
  const callbacks = { key, cellType, configure, place, equals, canSelect, canDelete, canMove };
  for (const [name, callback] of Object.entries(callbacks)) checkOptionalFunction(operator, name, callback);
  if (typeof template !== 'function' && !onlyElement(template?.content)) {
    throw misuse(operator, 'template', 'a function, or a <template> that holds exactly one element', template);
  }
  return { operator, isHeader, template, ...callbacks };
}

export function onlyElement(node: Node | undefined): HTMLElement | undefined {
  const fragment = node as DocumentFragment | undefined;
  return fragment?.childElementCount === 1 ? (fragment.firstElementChild as HTMLElement) : undefined;
}
