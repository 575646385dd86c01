import { BehaviorRelay } from 'elver';

export const relay = new BehaviorRelay(1);
