import '../../client/extras/global.js';

export { runScript as default } from '../../client/scripts.js';
