import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { useFloating } from '../base/floating.client.js';
import { CHEVRON_DOWN } from '../base/glyph.client.js';
import {
  drawButton,
  isOpen,
  keepFocus,
  popupStyle,
  setOpen,
  toggle,
  type Dropdown,
} from '../choice/dropdown.client.js';
import { reveal } from '../choice/list-navigation.client.js';
import { drawField } from '../input/field.client.js';
import { TextField } from '../input/text-field.client.js';
import type { Combobox } from './combobox.js';
import { Picker } from './picker.client.js';
import './combobox.css';

export default function ComboboxView(widget: Dropdown<Combobox>): VNode {
  const { readonly, autocomplete, emptySearchMessage, type } = widget.props;
  const field = widget.state(TextField);
  const picker = widget.state(Picker);
  // The items are drawn only while they show, so a long list costs a closed combobox nothing.
  const hasItems =
    isOpen(widget) && widget.children.filter((item) => widget.watch(item).props.visible).length > 0;
  const shows = hasItems || (isOpen(widget) && emptySearchMessage !== null);
  picker.update();
  const popupId = `${widget.uuid}-pp`;
  const popup = useFloating(shows, () => widget.element, {
    matchWidth: true,
    onDismiss: () => setOpen(widget, false),
  });

  // After the field's own listener, which must see the text as it was typed.
  useLayoutEffect(() => field.element!.addEventListener('input', picker.onInput), []);
  useLayoutEffect(() => picker.complete());
  useLayoutEffect(() => {
    // By the next frame the popup has been fitted to the room that it has.
    if (shows) requestAnimationFrame(() => reveal(picker.active?.element, popup.current));
  }, [shows, picker.active]);

  return drawField(widget, {
    rootClass: shows && 'z-combobox-open',
    inputAttributes: {
      type: type === 'password' ? 'text' : type,
      role: 'combobox',
      'aria-expanded': hasItems,
      'aria-controls': popupId,
      'aria-autocomplete': readonly ? undefined : autocomplete ? 'both' : 'list',
      'aria-activedescendant': hasItems ? picker.active?.uuid : undefined,
      onKeyDown: picker.onKeyDown,
      onBlur: picker.onBlur,
      onClick: readonly ? () => toggle(widget) : undefined,
    },
    buttons: drawButton(widget, CHEVRON_DOWN),
    after: (
      <div
        ref={popup}
        id={popupId}
        class="z-combobox-popup z-options z-floating z-surface"
        style={popupStyle(widget)}
        popover="manual"
        role={hasItems ? 'listbox' : 'status'}
        aria-label={hasItems ? widget.text('choices') : undefined}
        tabindex={-1}
        onMouseDown={keepFocus}
      >
        {hasItems ? drawChildren(widget) : shows && <div class="z-options-message">{emptySearchMessage}</div>}
      </div>
    ),
  });
}
