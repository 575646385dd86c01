import { checkChoice, misuse } from '../../../kernel/arguments.js';
import type { VirtualOptions } from '../model/types.js';

/** The `virtual` option, checked. */
export interface Settings {
  /** The height of every row if `isFixed`, and otherwise of one that has not been measured. */
  readonly height: number;
  readonly isFixed: boolean;
  readonly columns: number;
  readonly followsEnd: boolean;
}

export function settingsOf(operator: string, virtual: VirtualOptions): Settings {
  const { rowHeight, estimatedRowHeight, columns = 1, anchor = 'start' } = virtual ?? {};
  const isFixed = estimatedRowHeight === undefined;
  if (!isFixed && rowHeight !== undefined) {
    throw new TypeError(`${operator}: virtual takes rowHeight or estimatedRowHeight, but was given both`);
  }
  const height = (isFixed ? rowHeight : estimatedRowHeight) as number;
  if (!(Number.isFinite(height) && height >= 1)) {
    const name = isFixed ? 'virtual.rowHeight' : 'virtual.estimatedRowHeight';
    const hint = height === undefined ? ', unless there is an estimatedRowHeight' : '';
    throw misuse(operator, name, `a number of pixels, 1 or more${hint}`, height);
  }
  if (!(Number.isInteger(columns) && columns >= 1)) {
    throw misuse(operator, 'virtual.columns', 'a whole number, 1 or more', columns);
  }
  checkChoice(operator, 'virtual.anchor', anchor, ['start', 'end']);
  return { height, isFixed, columns, followsEnd: anchor === 'end' };
}
