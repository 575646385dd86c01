export { latest } from './latest.js';
export { whileConnected } from './while-connected.js';
