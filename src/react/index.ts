export { useDisposeBag, useViewModel } from './lifetime.js';
export { useValue } from './use-value.js';
