export { ControlEvent } from './control-event.js';
export { ControlProperty } from './control-property.js';
export type { Pan, Point, Size } from './dom/geometry.js';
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
