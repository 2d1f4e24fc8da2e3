import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { isComposing } from '../../client/dom-events.js';
import { drawChildren } from '../../client/draw.js';
import { focusWithin, Widget } from '../../client/widget.js';
import { useFloating } from '../base/floating.client.js';
import { drawButton, isOpen, popupStyle, setOpen, toggle, type Dropdown } from '../choice/dropdown.client.js';
import { drawField } from '../input/field.client.js';
import { TextField } from '../input/text-field.client.js';
import type { Bandbox } from './bandbox.js';
import './bandbox.css';

const MAGNIFIER = 'M11 7a4 4 0 11-8 0 4 4 0 018 0zM10 10l3.5 3.5';

export default function BandboxView(widget: Dropdown<Bandbox>): VNode {
  const { readonly, autodrop, type } = widget.props;
  const field = widget.state(TextField);
  const shows = isOpen(widget) && widget.first !== null;
  const hasFocusInside = (): boolean => popup.current?.contains(document.activeElement) ?? false;
  const close = (): void => {
    // Once it is closed, the server takes no more input from it.
    if (hasFocusInside()) Widget.of(document.activeElement)?.commit();
    setOpen(widget, false);
  };
  const popup = useFloating(shows, () => widget.element, { matchWidth: true, onDismiss: close });
  // Asked while drawing, since hiding the popup drops the focus.
  const takesFocusBack = !shows && hasFocusInside();
  useLayoutEffect(() => {
    if (takesFocusBack) field.element?.focus();
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if ((event.key !== 'ArrowDown' && event.key !== 'ArrowUp') || isComposing(event)) return;
    event.preventDefault();
    if (event.key === 'ArrowDown' && shows) focusWithin(popup.current);
    else setOpen(widget, event.key === 'ArrowDown');
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget && !widget.element!.contains(relatedTarget as Node)) setOpen(widget, false);
  };
  const popupId = `${widget.uuid}-pp`;
  return drawField(widget, {
    rootClass: shows && 'z-bandbox-open',
    inputAttributes: {
      type: type === 'password' ? 'text' : type,
      role: 'combobox',
      'aria-haspopup': 'dialog',
      'aria-expanded': shows,
      'aria-controls': popupId,
      onKeyDown,
      onFocusOut,
      onInput: autodrop ? () => setOpen(widget, true) : undefined,
      onClick: readonly ? () => toggle(widget) : undefined,
    },
    buttons: drawButton(widget, MAGNIFIER),
    after: (
      <div
        ref={popup}
        id={popupId}
        class="z-bandbox-popup z-floating z-surface"
        style={popupStyle(widget)}
        popover="manual"
        role="dialog"
        aria-label={widget.text('choices')}
        tabindex={-1}
        onFocusOut={onFocusOut}
      >
        {drawChildren(widget)}
      </div>
    ),
  });
}
