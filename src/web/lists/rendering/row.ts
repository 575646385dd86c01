import { DisposeBag } from '../../../disposables/containers.js';
import { checkOptionalFunction, checkOptions, misuse } from '../../../kernel/arguments.js';
import { report } from '../../../kernel/hooks.js';
import { NONE, noop } from '../../../kernel/values.js';
import type { RowOptions } from '../model/types.js';

/** The user's options for one sort of row, checked and with their defaults. */
export class RowKind {
  readonly key: ((item: unknown) => unknown) | undefined;
  readonly template: object;
  readonly configure: (cell: HTMLElement, item: unknown, bag: DisposeBag) => void;
  readonly equals: (shown: unknown, next: unknown) => boolean;

  constructor(
    readonly operator: string,
    options: object,
    readonly isHeader = false,
  ) {
    const { key, template, configure, equals } = checkOptions(operator, options) as RowOptions<unknown>;
    checkOptionalFunction(operator, 'key', key);
    checkOptionalFunction(operator, 'configure', configure);
    checkOptionalFunction(operator, 'equals', equals);
    if (typeof template !== 'function' && !onlyElement(template?.content)) {
      throw misuse(operator, 'template', 'a function, or a <template> that holds exactly one element', template);
    }
    this.key = key;
    this.template = template;
    this.configure = configure ?? noop;
    this.equals = equals ?? Object.is;
  }

  /** Gives the function that makes the cells for `container`. */
  cellMaker(container: Element): () => HTMLElement {
    const template = this.template as HTMLTemplateElement | (() => Node);
    if (typeof template !== 'function') {
      const original = onlyElement(template.content) as HTMLElement;
      const { ownerDocument } = container;
      return () => ownerDocument.importNode(original, true);
    }
    return () => {
      const made = template();
      const cell = made?.nodeType === Node.ELEMENT_NODE ? (made as HTMLElement) : onlyElement(made);
      if (!cell) throw misuse(this.operator, 'the result of template', 'one element', made);
      return cell;
    };
  }
}

function onlyElement(node: Node | undefined): HTMLElement | undefined {
  const fragment = node as DocumentFragment | undefined;
  return fragment?.childElementCount === 1 ? (fragment.firstElementChild as HTMLElement) : undefined;
}

/** One child of the container, and the item that it shows. */
export class Row {
  /** The newest item under this row's key. */
  item: unknown = undefined;
  /** Where it is in the listing. */
  line = -1;
  /** Where it is among the rendered rows, or -1 until it has been placed. */
  position = -1;
  /** The last update that wanted it, counting from 1. */
  update = 0;
  /** The item that `configure` last ran to its end with. */
  private shown: unknown = NONE;
  private bag: DisposeBag | undefined = undefined;

  constructor(
    readonly kind: RowKind,
    readonly key: unknown,
    readonly cell: HTMLElement,
  ) {}

  /** Configures the cell, unless it shows `item` already. A row that fails is tried again by the next update. */
  show(): void {
    const { item } = this;
    const { equals, configure } = this.kind;
    try {
      if (this.shown !== NONE && equals(this.shown, item)) return;
      this.shown = NONE;
      if (this.bag) this.bag.clear();
      else this.bag = new DisposeBag();
      configure(this.cell, item, this.bag);
      this.shown = item;
    } catch (error) {
      report(error);
    }
  }

  /** Ends what `configure` started. */
  release(): void {
    this.bag?.dispose();
  }
}
