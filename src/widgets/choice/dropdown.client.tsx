import type { VNode } from 'preact';
import { css } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { fieldButton } from '../input/field.client.js';
import { TextField } from '../input/text-field.client.js';
import type { DropdownBox } from './dropdown-box.js';
import './options.css';

export type Dropdown<C extends DropdownBox = DropdownBox> = WidgetOf<C, { open: boolean }>;

export const isOpen = ({ props }: Widget): boolean => props.open === true && !props.disabled;

export function setOpen(widget: Dropdown, open: boolean): void {
  if (open === widget.props.open || widget.props.disabled) return;
  widget.fire(
    'onOpen',
    { open, value: widget.state(TextField).element?.value ?? null },
    { writes: { open } },
  );
}

export function toggle(widget: Dropdown): void {
  widget.state(TextField).element?.focus();
  setOpen(widget, !widget.props.open);
}

export function popupStyle({ props }: Dropdown): string | undefined {
  const width = props.popupWidth?.replace(/^([\d.]+)%$/, 'calc(var(--z-anchor-width) * $1 / 100)');
  return css({ width, 'min-width': width && '0' }) || undefined;
}

export function drawButton(widget: Dropdown, path: string): VNode | null {
  const { buttonVisible, iconSclass } = widget.props;
  if (!buttonVisible) return null;
  const button = fieldButton(widget, path, widget.text('show'), { onClick: () => toggle(widget) });
  if (!iconSclass) return button;
  return (
    <button {...button.props}>
      <i class={iconSclass} aria-hidden="true" />
    </button>
  );
}

/** For `onMouseDown` on a list of options: the focus stays in the field. */
export const keepFocus = (event: Event): void => event.preventDefault();
