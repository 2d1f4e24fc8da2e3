import type { ComponentChildren, VNode } from 'preact';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { glyph } from '../base/glyph.client.js';
import type { InputElement } from './input-element.js';
import { drawError, frameClass, inputAttributesOf } from './parts.client.js';
import { TextField } from './text-field.client.js';
import './field.css';

export interface FieldParts {
  /** More attributes and handlers for the `<input>`. They win over the usual ones. */
  inputAttributes?: Record<string, unknown>;
  /** What stands at the field's end, inside its border. */
  buttons?: ComponentChildren;
  /** What follows them in the root, such as a popup. */
  after?: ComponentChildren;
  rootClass?: string | false | null;
}

/** The frame of a field with buttons at its end. `TextField` owns its `<input>`. */
export function drawField(widget: WidgetOf<InputElement>, parts: FieldParts = {}): VNode {
  const { zclass, cols, disabled, readonly } = widget.props;
  const rootClass = classes(
    'z-field',
    frameClass(widget),
    disabled && `z-field-disabled ${zclass}-disabled`,
    readonly && `${zclass}-readonly`,
    parts.rootClass,
  );
  const { tabindex, ...root } = rootAttributes(widget, rootClass);
  return (
    <span {...root}>
      <input
        ref={widget.state(TextField).attach}
        class={`z-field-input ${zclass}-input`}
        type="text"
        autocomplete="off"
        size={cols || undefined}
        tabindex={tabindex}
        {...inputAttributesOf(widget)}
        {...parts.inputAttributes}
      />
      {parts.buttons}
      {parts.after}
      {drawError(widget)}
    </span>
  );
}

/** A button for a field's end. It never takes the focus: the field's keys do its job. */
export function fieldButton(
  widget: WidgetOf<InputElement>,
  path: string,
  name: string,
  attributes: Record<string, unknown> & { class?: string } = {},
): VNode {
  return (
    <button
      type="button"
      tabindex={-1}
      aria-label={name}
      disabled={widget.props.disabled}
      onMouseDown={(event) => event.preventDefault()}
      {...attributes}
      class={`z-field-button ${attributes.class ?? `${widget.props.zclass}-button`}`}
    >
      {glyph(path)}
    </button>
  );
}
