export { useModel } from './use-model.js';
export { useValue } from './use-value.js';
