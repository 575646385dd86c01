type Attributes = Readonly<Record<string, string | number>>;

/** An SVG element as plain data, to be written out as markup or built in a page. Strings among its children are text. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly (Shape | string)[];
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function shape(tag: string, attributes: Attributes, children: Shape['children'] = []): Shape {
  return { tag, attributes, children };
}

export function toMarkup(node: Shape | string): string {
  if (typeof node === 'string') return escapeText(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeText(toText(value))}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(toMarkup).join('')}</${node.tag}>`;
}

/** Builds the nodes one by one: a page that requires Trusted Types refuses markup. */
export function toNode(node: Shape | string): Node {
  if (typeof node === 'string') return document.createTextNode(node);
  const element = document.createElementNS(SVG_NAMESPACE, node.tag);
  for (const [name, value] of Object.entries(node.attributes)) element.setAttribute(name, toText(value));
  for (const child of node.children) element.append(toNode(child));
  return element;
}

function toText(value: string | number): string {
  return typeof value === 'number' ? String(Math.round(value * 10) / 10) : value;
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}
