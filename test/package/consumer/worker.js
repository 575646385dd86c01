import { Observable } from 'elver';
import { expose } from 'elver/worker';

expose({ naturals: () => Observable.range(0, Infinity) });
