export { AfterSizeEvent, DropEvent, SwipeEvent } from './gesture-events.js';
export { HtmlBasedComponent } from './html-based.js';
export { KeyEvent, MouseEvent } from './input-events.js';
export { CheckEvent, OpenEvent } from './state-events.js';
export { LabelImageElement, XulElement } from './xul-element.js';
export { SelectEvent } from './select-event.js';
