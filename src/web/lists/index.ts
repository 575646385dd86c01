export { ListMembers, OptionsMembers } from './members.js';
export type { ListObserver } from './observer.js';
export type { IndexPath, ItemMovedEvent, ItemsOptions, SectionsOptions, WillDisplayCellEvent } from './types.js';
