export { Transient } from '../core/saving.js';
export { Snapshots } from './components.js';
export { SnapshotException } from './format.js';
