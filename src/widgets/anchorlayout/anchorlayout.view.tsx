import './anchorlayout.css';

export { default } from '../base/element.view.js';
