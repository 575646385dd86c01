import { styleOf } from '../rendering/scroller.js';
import type { Band } from './survey.js';

const STACKED = 'the rows must stand one below another, in order';

/** Says why a virtual list cannot work with these bands, if it cannot. */
export function faultOf(container: Element, bands: readonly Band[]): string | undefined {
  const { localName } = container;
  if (localName === 'select' || !('offsetTop' in container)) return `a <${localName}> cannot hold the space for rows`;
  const boxless = bands.find(({ isEmpty, row }) => isEmpty && styleOf(row.cell).display === 'contents');
  if (boxless) return 'a row has display: contents, so it cannot be measured';
  const stray = bands.find(({ height, pitch }) => height > 0 && pitch < Math.min(height / 2, 1));
  if (!stray) return undefined;
  const cause = causeOf(styleOf(container), styleOf(stray.row.cell));
  return cause ? `${STACKED}, but ${cause}` : STACKED;
}

function causeOf(list: CSSStyleDeclaration, row: CSSStyleDeclaration): string | undefined {
  const { display, flexDirection, writingMode } = list;
  const useColumns = 'For a grid, use virtual.columns';
  if (writingMode !== 'horizontal-tb') return `the container has writing-mode: ${writingMode}`;
  if (/absolute|fixed/.test(row.position)) return `a row has position: ${row.position}`;
  if (display.includes('flex')) {
    const advice = flexDirection === 'column-reverse' ? "For a chat, use virtual.anchor: 'end'" : useColumns;
    if (flexDirection !== 'column') return `the container has flex-direction: ${flexDirection}. ${advice}`;
    if (list.flexWrap !== 'nowrap') return `the container has flex-wrap: ${list.flexWrap}`;
  }
  if (display.includes('grid')) {
    if (list.gridAutoFlow.includes('column')) return 'the container has grid-auto-flow: column';
    return `the container's grid-template-columns is ${list.gridTemplateColumns}. ${useColumns}`;
  }
  if (list.columnCount !== 'auto' || list.columnWidth !== 'auto') return `the container has CSS columns. ${useColumns}`;
  if (row.float !== 'none') return `a row has float: ${row.float}. ${useColumns}`;
  return row.display.includes('inline') ? `a row has display: ${row.display}. ${useColumns}` : undefined;
}
