import { Observable } from 'elver';
import { useValue } from 'elver/react';

globalThis.later = [useValue, () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })];
import('./lazy.js').then(({ showLast }) => showLast(Observable.of(1, 2, 3)));
