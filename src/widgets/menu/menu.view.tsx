import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { markHandled } from '../../client/dom-events.js';
import { draw } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { useFloating } from '../base/floating.client.js';
import { CHEVRON_DOWN, CHEVRON_RIGHT, glyph } from '../base/glyph.client.js';
import { drawImage, nameWithoutLabel } from '../base/label-image.client.js';
import { PopupState } from '../popup/popup-state.client.js';
import type { Menu } from './menu.js';
import {
  cancelHover,
  closeMenus,
  dropsDown,
  hover,
  isPlainKey,
  isSubmenuOpen,
  openSubmenu,
  sidewaysKeys,
} from './menus.client.js';
import './menu.css';

/** What `content` opens, and the function that opens it. */
function useContent(widget: WidgetOf<Menu>, color: string | undefined): [VNode | null, () => void] {
  const [isShown, setShown] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const position = dropsDown(widget) ? 'after_start' : 'end_before';
  const panel = useFloating(isShown, () => widget.element, { position, onDismiss: () => setShown(false) });
  const { markup } = widget.props;
  if (color) {
    const pick = (): void => {
      widget.fire('onChange', { value: picker.current!.value }, { toServer: true });
      closeMenus(widget);
    };
    const input = (
      <input
        ref={picker}
        class="z-offscreen"
        type="color"
        value={color}
        aria-hidden="true"
        tabindex={-1}
        onChange={pick}
      />
    );
    return [input, () => picker.current!.click()];
  }
  const html = { __html: markup };
  const shown = (
    <div ref={panel} class="z-floating z-surface z-popup" popover="manual" dangerouslySetInnerHTML={html} />
  );
  return [markup ? shown : null, () => setShown(!isShown)];
}

export default function MenuView(widget: WidgetOf<Menu>): VNode {
  const { props } = widget;
  const popup = widget.watch(widget.first);
  const list = widget.watch(widget.parent)!;
  const color = /^#color=(#[\da-f]{6})$/i.exec(props.markup)?.[1];
  const [content, openContent] = useContent(widget, color);
  const open = (end?: 0 | -1): void => (popup ? openSubmenu(widget, end) : openContent());
  widget.methods = { ...widget.methods, open: () => open(0) };
  // With a listener it is a command too, and only its arrow opens it.
  const isCommand = widget.listens('onClick');

  const onClick = (event: MouseEvent): void => {
    if (props.disabled) return;
    // The engine sends the click first, while its menu is still open.
    if (isCommand && !(event.target as Element).closest('.z-menu-icon'))
      return void setTimeout(() => closeMenus(widget));
    markHandled(event);
    const closes = isSubmenuOpen(widget) && list.is('menubar') && !list.props.autodrop;
    if (closes) popup!.state(PopupState).close();
    else open();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isPlainKey(event) || props.disabled) return;
    const { key } = event;
    if (key === 'Tab') popup?.state(PopupState).close();
    if (key === 'Enter' && isCommand) widget.element!.click();
    else if (['Enter', ' ', dropsDown(widget) ? 'ArrowDown' : sidewaysKeys(widget)[1]].includes(key)) open(0);
    else if (key === 'ArrowUp' && dropsDown(widget)) open(-1);
    else return;
    event.preventDefault();
  };
  return (
    <>
      <div
        {...rootAttributes(widget, 'z-menu-content z-menu-entry')}
        role="menuitem"
        aria-haspopup={popup ? 'menu' : undefined}
        aria-expanded={popup ? isSubmenuOpen(widget) : undefined}
        aria-disabled={props.disabled || undefined}
        aria-label={nameWithoutLabel(props)}
        tabindex={-1}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onPointerEnter={(event) => hover(widget, event)}
        onPointerLeave={cancelHover}
      >
        <span class="z-menu-check" />
        <span class="z-menu-picture">
          {color ? <span class="z-menu-color" style={`background:${color}`} /> : drawImage(props)}
        </span>
        <span class="z-menu-text">{props.label}</span>
        {(popup ?? content) && (
          <span class="z-menu-icon">{glyph(dropsDown(widget) ? CHEVRON_DOWN : CHEVRON_RIGHT)}</span>
        )}
      </div>
      {popup ? draw(popup) : content}
    </>
  );
}
