export { type TreeShakeOptions, treeShake } from './tree-shake.js';
