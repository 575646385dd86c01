import type { BehaviorRelay } from 'elver';
import { relay } from './one-copy.cjs';

export const same: BehaviorRelay<number> = relay;
// @ts-expect-error the element is a number
export const other: BehaviorRelay<string> = relay;
