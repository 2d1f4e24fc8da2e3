export { runScript as default } from '../../client/scripts.js';
