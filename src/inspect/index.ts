export type { Timeline } from '../diagnostics/timeline.js';
export { type InspectOptions, type Inspector, inspect } from './inspector.js';
export { renderSVG } from './render-svg.js';
