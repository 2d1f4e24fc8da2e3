export { default } from '../base/element.view.js';
