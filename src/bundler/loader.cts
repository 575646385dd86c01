// The loader by which the plugin for webpack and Rspack replaces the text of Elver's files.

interface Context {
  readonly resourcePath: string;
  cacheable(isCacheable: boolean): void;
  getOptions(): { shaken(path: string): string | undefined };
}

export = function load(this: Context, text: string): string {
  // What may go depends on the other modules.
  this.cacheable(false);
  return this.getOptions().shaken(this.resourcePath) ?? text;
};
