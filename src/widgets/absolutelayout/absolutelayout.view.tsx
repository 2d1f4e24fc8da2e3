import './absolutelayout.css';

export { default } from '../base/element.view.js';
