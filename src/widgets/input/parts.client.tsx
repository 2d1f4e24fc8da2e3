import type { VNode } from 'preact';
import { classes } from '../../client/element.js';
import { load } from '../../client/modules.js';
import type { WidgetOf } from '../../client/widget.js';
import type { InputElement } from './input-element.js';
import { TextField } from './text-field.client.js';
import './input.css';

// What plain fields and those with buttons have in common.

type Field = WidgetOf<InputElement>;

export const errorIdOf = (widget: Field): string => `${widget.uuid}-error`;

/** Under 70 pixels, a field gives up padding before text. */
export const narrowClass = (width: string | null): string | false =>
  /^[1-6]?\dpx$/.test(width ?? '') && 'z-input-narrow';

/** The classes of the element that has the border. */
export function frameClass(widget: Field): string {
  const { zclass, inplace, mold, width } = widget.props;
  return classes(
    zclass === widget.type.defaults.zclass && 'z-input',
    inplace && 'z-input-inplace',
    narrowClass(width),
    mold === 'rounded' && 'z-input-rounded',
    widget.state(TextField).error !== null && `z-input-invalid ${zclass}-invalid`,
  );
}

export function inputAttributesOf(widget: Field): Record<string, unknown> {
  const { props } = widget;
  const { error, element } = widget.state(TextField);
  return {
    name: props.name ?? undefined,
    placeholder: props.placeholder ?? undefined,
    disabled: props.disabled,
    readOnly: props.readonly,
    maxlength: props.maxlength > 0 ? props.maxlength : undefined,
    inputmode: props.keypad ?? undefined,
    // Some screen readers drop a placeholder for a description, so with an error it has to be the name.
    'aria-label':
      (props.placeholder ? error && !element?.labels?.length && props.placeholder : props.tooltiptext) ||
      undefined,
    'aria-required': props.required || undefined,
    'aria-invalid': error !== null || undefined,
    'aria-describedby': error ? errorIdOf(widget) : undefined,
  };
}

/** The box with the field's error. The behaviour `errorMessage` shows and places it. */
export function drawError(widget: Field): VNode | null {
  const { error } = widget.state(TextField);
  const { errorboxSclass, errorboxIconSclass, errorMessage } = widget.props;
  // Any other error than `errorMessage` has to start the behaviour itself.
  if (!error || errorMessage) {
    widget.props.$errorMessage = null;
  } else {
    const loading = load(['behavior:errorMessage']);
    if (loading) void loading.then(() => widget.redraw());
    else widget.props.$errorMessage = error;
  }
  return error ? (
    <span
      id={errorIdOf(widget)}
      class={classes('z-errorbox z-floating', errorboxSclass)}
      popover="manual"
      role="alert"
    >
      {errorboxIconSclass && <i class={`z-errorbox-icon ${errorboxIconSclass}`} aria-hidden="true" />}
      <span class="z-errorbox-content">{error}</span>
    </span>
  ) : null;
}
