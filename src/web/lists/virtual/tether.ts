/**
 * Tells whether an element has been taken off the page, however briefly. That sets a scroller back to its top, with no
 * event, and must not be taken for the reader's doing. It uses ranges, which are pushed out of a node that is removed.
 */
export class Tether {
  /** One for each tree that the element is in, since a range knows nothing of a shadow root's host. */
  private ties: [Node, Range][] = [];

  constructor(private readonly element: Element) {
    this.tie();
  }

  /** Whether it has been off the page since the last call. */
  hasSlipped(): boolean {
    if (this.ties.every(([node, range]) => range.startContainer === node)) return false;
    this.tie();
    return true;
  }

  private tie(): void {
    const { element } = this;
    this.ties = [];
    for (let node: Node | undefined = element; node; node = (node.getRootNode() as Partial<ShadowRoot>).host) {
      const range = element.ownerDocument.createRange();
      range.setStart(node, 0);
      this.ties.push([node, range]);
      if (!node.isConnected) return;
    }
  }
}
