import './messagebox.css';

export { default } from '../window/window.view.js';
