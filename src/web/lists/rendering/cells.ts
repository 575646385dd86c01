import { misuse } from '../../../kernel/arguments.js';
import { report } from '../../../kernel/hooks.js';
import { onlyElement, type RowKind } from '../model/kind.js';

const ELEMENT_NODE = 1;
const SVG = 'http://www.w3.org/2000/svg';

/** Gives the function that makes the cells of `kind` for `container`. */
export function cellMaker({ template, operator }: RowKind, container: Element): (type: unknown) => HTMLElement {
  const original = typeof template === 'function' ? undefined : onlyElement(template.content);
  let isFirst = true;
  return (type) => {
    const made = original ? container.ownerDocument.importNode(original, true) : (template as Maker)(type);
    const cell = original || made?.nodeType === ELEMENT_NODE ? (made as HTMLElement) : onlyElement(made);
    if (!cell) throw misuse(operator, 'the result of template', 'one element', made);
    if (isFirst) checkNamespace(operator, cell, container);
    isFirst = false;
    return cell;
  };
}

type Maker = (type: unknown) => Node;

/** A browser draws nothing, and says nothing, for an HTML element in a drawing or a shape outside one. */
function checkNamespace(operator: string, cell: Element, container: Element): void {
  const isDrawing = container.namespaceURI === SVG && container.localName !== 'foreignObject';
  const isShape = cell.namespaceURI === SVG;
  if (isShape === isDrawing || (isShape && cell.localName === 'svg')) return;
  const fault = isShape
    ? 'an SVG element, which shows only inside an <svg>'
    : 'not in the SVG namespace. Make it with createElementNS, in a template function';
  const rows = `the template's <${cell.localName}> cannot show in <${container.localName}>`;
  report(new TypeError(`${operator}: ${rows}: it is ${fault}`));
}
