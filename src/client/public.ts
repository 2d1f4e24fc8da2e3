// The entry point `zelkova/client`, for the views of an application's own widgets.

export { resolveUrl } from './boot.js';
export { draw, drawChildren } from './draw.js';
export { classes, css, flexClass, rootAttributes } from './element.js';
export type { Behavior, Command, View } from './modules.js';
export { addStyle } from './styles.js';
export { Widget, type PropsOf, type WidgetOf } from './widget.js';
