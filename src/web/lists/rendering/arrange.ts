import { longestIncreasing } from './increasing.js';
import type { Row } from './row.js';
import { moveChild, preservingUserState } from './user-state.js';

/** Marks a virtual list's spacer, which comes and goes, and so is no landmark. */
export const SPACER = 'data-elver-spacer';

/** Puts rows in a container with the fewest moves. Its other children stay where they are, ahead or behind. */
export class Arranger {
  /** The child that comes after the rows. It is remembered for when there are none. */
  private follower: Node | null = null;

  constructor(private readonly container: Element) {}

  /** Changes the rows from `before` to `after`. `departed` is those that are only in `before`. */
  arrange(before: readonly Row[], after: readonly Row[], departed: readonly Row[]): void {
    this.findFollower(before);
    this.remove(departed);
    for (const row of departed) row.position = -1;

    let start = 0;
    let end = after.length;
    // The rows at either end stay, if they are the first and the last of those that are left.
    for (let old = 0; start < end && old < before.length; old++) {
      if (before[old] === after[start] && this.positionOf(before[old]) >= 0) start++;
      else if (before[old].position >= 0) break;
    }
    for (let old = before.length - 1; start < end && old >= 0; old--) {
      if (before[old] === after[end - 1] && this.positionOf(before[old]) >= 0) end--;
      else if (before[old].position >= 0) break;
    }
    if (start === end) return;

    const rows = after.slice(start, end);
    const positions = rows.map((row) => this.positionOf(row));
    const stays = positions.some((position) => position >= 0) ? longestIncreasing(positions) : [];
    const place = (): void => this.place(rows, positions, stays, after[end]?.cell ?? this.follower);
    if (positions.some((position, index) => position >= 0 && !stays[index])) preservingUserState(this.container, place);
    else place();
  }

  /** Front to back, as the parser would: a select, for one, chooses the first option that it is given. */
  private place(
    rows: readonly Row[],
    positions: readonly number[],
    stays: ArrayLike<number>,
    follower: Node | null,
  ): void {
    const { container } = this;
    for (let index = 0; index < rows.length; index++) {
      let next = index;
      while (next < rows.length && !stays[next]) next++;
      const landmark = next < rows.length ? rows[next].cell : follower;
      for (; index < next; index++) {
        if (positions[index] < 0) container.insertBefore(rows[index].cell, landmark);
        else moveChild(container, rows[index].cell, landmark);
      }
    }
  }

  private remove(rows: readonly Row[]): void {
    const { container } = this;
    const isEveryChild =
      rows.length > 1 &&
      rows[0].cell === container.firstChild &&
      rows.every((row, index) => row.cell.nextSibling === (rows[index + 1]?.cell ?? null));
    if (isEveryChild) container.textContent = '';
    else for (const row of rows) row.cell.remove();
  }

  private findFollower(rows: readonly Row[]): void {
    const last = rows.findLast((row) => this.positionOf(row) >= 0);
    const next = last?.cell.nextSibling as Element | null;
    if (last) this.follower = next?.hasAttribute?.(SPACER) ? next.nextSibling : next;
    else if (this.follower?.parentNode !== this.container) this.follower = null;
  }

  /** -1 for a new row, and for one that other code has taken away. */
  private positionOf({ position, cell }: Row): number {
    return position >= 0 && cell.parentNode === this.container ? position : -1;
  }
}
