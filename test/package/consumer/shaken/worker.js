import { Observable } from 'elver';
import { expose } from 'elver/worker';

export const functions = { second: () => Observable.of(1, 2, 3).elementAt(1) };
expose(functions);
