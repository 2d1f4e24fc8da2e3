// Sent with a page that has scripts in its head. It brings `zk`, and tells them that the widgets are drawn.
export { mounted as default } from './global.js';
