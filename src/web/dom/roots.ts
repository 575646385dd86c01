import type { Resource } from '../../kernel/sink.js';
import { areSame } from '../are-same.js';

/** Watches documents and shadow roots for any number of members, with one listener or observer on each root. */
export class RootWatch<Member> {
  private readonly roots = new WeakMap<Node, { readonly members: Set<Member>; readonly stop: () => void }>();

  /** @param start Begins to watch a root for its `members`, and returns the function that stops. */
  constructor(private readonly start: (root: Node, members: ReadonlySet<Member>) => () => void) {}

  join(root: Node, member: Member): void {
    const members = this.roots.get(root)?.members ?? new Set();
    if (members.size === 0) this.roots.set(root, { members, stop: this.start(root, members) });
    members.add(member);
  }

  leave(root: Node, member: Member): void {
    const watched = this.roots.get(root);
    if (!watched?.members.delete(member) || watched.members.size > 0) return;
    this.roots.delete(root);
    watched.stop();
  }
}

/** The roots in which one member is enrolled. They change as its element moves. */
export class Enrolment<Member> implements Resource {
  private roots: readonly Node[] = [];

  constructor(
    private readonly watch: RootWatch<Member>,
    private readonly member: Member,
  ) {}

  moveTo(roots: readonly Node[]): void {
    if (areSame(roots, this.roots)) return;
    for (const root of roots) this.watch.join(root, this.member);
    for (const root of this.roots) if (!roots.includes(root)) this.watch.leave(root, this.member);
    this.roots = roots;
  }

  dispose(): void {
    this.moveTo([]);
  }
}
