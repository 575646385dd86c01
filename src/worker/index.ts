export { connect } from './connect.js';
export { expose } from './expose.js';
export { pool } from './pool.js';
export type { Remote } from './remote.js';
