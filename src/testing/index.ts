export { open, type OpenOptions } from './open.js';
export type { TestPage } from './test-page.js';
export type { TreeNode } from './tree.js';
