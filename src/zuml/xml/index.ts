export { decodeMarkup } from './decode.js';
export { locationWithin } from './positions.js';
export { readXml } from './read.js';
export type * from './tree.js';
