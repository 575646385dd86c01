export type { Recorded } from '../diagnostics/timeline.js';
export { blocking } from './blocking.js';
export { HistoricalScheduler } from './historical-scheduler.js';
export { marbles } from './marbles.js';
export { completed, error, next } from './records.js';
export { TestScheduler } from './test-scheduler.js';
export type { TestableObservable, TestableObserver } from './testable.js';
export { trackResources } from './track-resources.js';
export { VirtualTimeScheduler } from './virtual-time-scheduler.js';
