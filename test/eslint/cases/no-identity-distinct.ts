import type { Driver, Observable } from 'elver';
import { lookalike, numbers } from './values.js';

declare function sequenceOf<T>(): Driver<T>;
declare enum Mode {
  On,
  Off,
}
declare class Point {
  x: number;
}

void sequenceOf<{ id: number }>().distinctUntilChanged(); // ✗
void sequenceOf<string[]>().distinctUntilChanged(); // ✗
void sequenceOf<[number, number]>().distinctUntilChanged(); // ✗
void sequenceOf<Record<string, number>>().distinctUntilChanged(); // ✗
void sequenceOf<{ id: number } | undefined>().distinctUntilChanged(); // ✗
void sequenceOf<'idle' | { error: string }>().distinctUntilChanged(); // ✗
void sequenceOf<Date>().distinctUntilChanged(); // ✗
void sequenceOf<Point>().distinctUntilChanged(); // ✗
void sequenceOf<object>().distinctUntilChanged(); // ✗
export const bounded = <T extends { id: number }>(source: Observable<T>) => source.distinctUntilChanged(); // ✗

void numbers.distinctUntilChanged();
void sequenceOf<string | boolean | bigint | symbol | null | undefined>().distinctUntilChanged();
void sequenceOf<string & { brand: 'id' }>().distinctUntilChanged();
void sequenceOf<Mode>().distinctUntilChanged();
void sequenceOf<void>().distinctUntilChanged();
void sequenceOf<unknown>().distinctUntilChanged();
void sequenceOf<ReturnType<typeof JSON.parse>>().distinctUntilChanged();
void sequenceOf<() => void>().distinctUntilChanged();
void sequenceOf<HTMLElement>().distinctUntilChanged();
void sequenceOf<Driver<number>>().distinctUntilChanged();
void sequenceOf<Point>().distinctUntilChanged(Object.is);
void sequenceOf<Point>().distinctUntilChangedAt('x');
export const generic = <T>(source: Observable<T>) => source.distinctUntilChanged();
lookalike.distinctUntilChanged();
