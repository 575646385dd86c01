export { ControlEvent } from './control-event.js';
export { ControlProperty } from './control-property.js';
export * from './network/index.js';
export { type Reactive, rx, rxMembers } from './rx.js';
