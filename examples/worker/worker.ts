import { expose } from 'elver/worker';
import { mandelbrot } from './mandelbrot.js';

export const functions = { mandelbrot };

expose(functions);
