import type { VNode } from 'preact';
import { markHandled, mouseData } from '../../client/dom-events.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { glyph, TICK } from '../base/glyph.client.js';
import { drawImage, nameWithoutLabel } from '../base/label-image.client.js';
import { followAfterEvents, linkAttributes } from '../base/link.client.js';
import type { Menuitem } from './menuitem.js';
import { cancelHover, closeMenus, hover, isPlainKey } from './menus.client.js';
import './menu.css';

export default function MenuitemView(widget: WidgetOf<Menuitem>): VNode {
  const { props } = widget;
  const isCheckable = props.checkmark || props.autocheck;

  const choose = (click: ReturnType<typeof mouseData>): void => {
    const checked = !props.checked;
    if (props.autocheck) widget.fire('onCheck', { checked }, { writes: { checked } });
    widget.fire('onClick', click);
  };
  const onClick = (event: MouseEvent): void => {
    markHandled(event);
    if (props.disabled) return;
    choose(mouseData(widget, event));
    followAfterEvents(widget, event);
    closeMenus(widget);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isPlainKey(event) || props.disabled || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    // Space leaves the menu open, for the next switch.
    if (event.key === ' ' && props.autocheck) choose({});
    else widget.element!.click();
  };
  return (
    <a
      {...rootAttributes(
        widget,
        `z-menuitem-content z-menu-entry${props.checked ? ' z-menuitem-checked' : ''}`,
      )}
      {...linkAttributes(props)}
      role={isCheckable ? 'menuitemcheckbox' : 'menuitem'}
      aria-checked={isCheckable ? props.checked : undefined}
      aria-label={nameWithoutLabel(props)}
      tabindex={-1}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onPointerEnter={(event) => hover(widget, event)}
      onPointerLeave={cancelHover}
    >
      <span class="z-menu-check">{isCheckable && glyph(TICK)}</span>
      <span class="z-menu-picture">{drawImage(props)}</span>
      <span class="z-menuitem-text">{props.label}</span>
    </a>
  );
}
