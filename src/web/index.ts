export { ControlEvent } from './control-event.js';
export { ControlProperty } from './control-property.js';
export type { Point, Size } from './dom/geometry.js';
export type { Pan } from './dom/gestures.js';
export type {
  IndexPath,
  ItemMovedEvent,
  ItemsOptions,
  ListObserver,
  SectionsOptions,
  WillDisplayCellEvent,
} from './lists/index.js';
export * from './network/index.js';
export { type Reactive, rx, rxMembers } from './rx.js';
export { AnimationFrameScheduler, IdleScheduler } from './schedulers.js';
