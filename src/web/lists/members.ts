import { ControlEvent } from '../control-event.js';
import type * as Dom from '../dom/types.js';
import { Members } from '../members/members.js';
import { deletions, displays, indexesOf, modelsOf, moves, selections } from './interaction/events.js';
import { itemsLayout, optionsLayout, sectionsLayout } from './layout.js';
import type {
  ItemMovedEvent,
  ItemsOptions,
  SectionsOptions,
  SelectOptions,
  WillDisplayCellEvent,
} from './model/types.js';
import { ListObserver } from './observer.js';
import { hostOf } from './rendering/host.js';

/**
 * The members of an element that holds rows. With `sections`, an index counts the items of all sections.
 *
 * @droppable listed
 */
export class ListMembers extends Members<Dom.Element> {
  /**
   * An observer that renders each array as this element's rows. A row whose key stays keeps its element, focus,
   * selection and typed text, and the fewest rows are moved.
   *
   * @example
   * ```ts
   * declare const list: HTMLUListElement;
   * declare const todos: Driver<{ id: number; title: string }[]>;
   * todos.drive(
   *   rx(list).items({
   *     key: (todo) => todo.id,
   *     template: () => document.createElement('li'),
   *     configure: (cell, todo) => (cell.textContent = todo.title),
   *   }),
   * );
   * ```
   */
  items<T, Cell extends Dom.Element = Dom.HTMLElement, Type = string>(
    options: ItemsOptions<T, Cell, Type>,
  ): ListObserver<T> {
    return new ListObserver(hostOf(this.base), itemsLayout(options));
  }

  /**
   * Like `items`, for an array of sections: each is a header, followed by its rows. A row keeps its element when it
   * moves to another section.
   *
   * @example
   * ```ts
   * declare const glossary: HTMLDListElement;
   * declare const letters: Driver<{ letter: string; items: string[] }[]>;
   * letters.drive(
   *   rx(glossary).sections({
   *     header: {
   *       key: (section) => section.letter,
   *       template: () => document.createElement('dt'),
   *       configure: (cell, section) => (cell.textContent = section.letter),
   *     },
   *     key: (word) => word,
   *     template: () => document.createElement('dd'),
   *     configure: (cell, word) => (cell.textContent = word),
   *   }),
   * );
   * ```
   */
  sections<
    Section,
    T = Section extends { readonly items: readonly (infer Item)[] } ? Item : unknown,
    Cell extends Dom.Element = Dom.HTMLElement,
    Header extends Dom.Element = Dom.HTMLElement,
    Type = string,
  >(options: SectionsOptions<Section, T, Cell, Header, Type>): ListObserver<Section, T> {
    return new ListObserver(hostOf(this.base), sectionsLayout(options));
  }

  /** The index of each row that the user clicks, or presses Enter or Space on. Controls in a row keep their clicks. */
  get itemSelected(): ControlEvent<number> {
    return indexesOf(hostOf(this.base).part(selections));
  }

  /** The item of each row that the user selects. What `items` returns has this member too, with the items' type. */
  get modelSelected(): ControlEvent<unknown> {
    return modelsOf(hostOf(this.base).part(selections));
  }

  /** The index of each row that the user asks to delete: with Delete or Backspace, or a click on its `[data-delete]`. */
  get itemDeleted(): ControlEvent<number> {
    return indexesOf(hostOf(this.base).part(deletions));
  }

  /** The item of each row that the user asks to delete. */
  get modelDeleted(): ControlEvent<unknown> {
    return modelsOf(hostOf(this.base).part(deletions));
  }

  /** Each move that the user asks for, by dragging a row or with Alt and an arrow key. The model makes the move. */
  get itemMoved(): ControlEvent<ItemMovedEvent> {
    return new ControlEvent(hostOf(this.base).part(moves));
  }

  /** Each new row, once it is configured and in place. In a virtual list, each row that comes near the view. */
  get willDisplayCell(): ControlEvent<WillDisplayCellEvent> {
    return displays(hostOf(this.base));
  }

  /** Fires when the rows are up to date: after each array, and after a scroll that changes a virtual list's rows. */
  get rendered(): ControlEvent<void> {
    return new ControlEvent(hostOf(this.base).renders.map((): void => undefined));
  }
}

/**
 * The list members of a select.
 *
 * @droppable listed
 */
export class OptionsMembers extends Members<Dom.Element> {
  /**
   * An observer that renders each array as options. The user's choice stays for as long as its key does.
   *
   * @example
   * ```ts
   * declare const select: HTMLSelectElement;
   * Observable.just([{ code: 'is', name: 'Iceland' }]).bindTo(
   *   rx(select).options({ key: (country) => country.code, title: (country) => country.name }),
   * );
   * ```
   */
  options<T>(options: SelectOptions<T> = {}): ListObserver<T> {
    return new ListObserver(hostOf(this.base), optionsLayout(options));
  }
}
