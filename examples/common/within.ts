type Tags = HTMLElementTagNameMap;

/** The element type that a selector's leading tag names: `input#name` is an input. */
type ElementFor<Selector> =
  Selector extends `${infer Tag extends keyof Tags}${'#' | '.'}${string}`
    ? Tags[Tag]
    : Selector extends keyof Tags
      ? Tags[Selector]
      : HTMLElement;

/** A typed `querySelector` for `root`, which throws if nothing matches. */
export function within(root: ParentNode) {
  return <Selector extends string>(selector: Selector): ElementFor<Selector> => {
    const element = root.querySelector(selector);
    if (!element) throw new Error(`No element matches ${selector}`);
    return element as ElementFor<Selector>;
  };
}
