import { pairwise, repeat } from 'elver/extras';

// Built by itself: the types of the main entry can be named even by a package that never imports it.

export const pairs = pairwise<number>();
export const twice = repeat(2);
