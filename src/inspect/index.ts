export type { Timeline } from '../diagnostics/timeline.js';
export { renderSVG } from './render-svg.js';
