import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { CHEVRON_DOWN, CROSS, glyph } from '../base/glyph.client.js';
import { drawImage, nameWithoutLabel } from '../base/label-image.client.js';
import { navigate } from '../choice/list-navigation.client.js';
import { counterpartOf, isAccordion, isUsable, isVertical } from './parts.client.js';
import type { Tab } from './tab.js';

function select(tab: Widget): void {
  if (tab.props.selected || tab.props.disabled) return;
  for (const other of tab.parent!.children) {
    if (!other.props.selected) continue;
    other.props.selected = false;
    other.redraw();
  }
  tab.fire('onSelect', undefined, { writes: { selected: true } });
  tab.parent!.parent?.fire('onSelect');
}

function close(tab: Widget): void {
  const tabs = tab.parent!;
  const hadFocus = tab.element!.contains(document.activeElement);
  const keepFocus = (): void => {
    if (hadFocus && document.activeElement === document.body)
      tabs.children.find(({ props }) => props.selected)?.element?.focus();
  };
  tab.fire('onClose', undefined, { onDone: keepFocus });
}

function onKey(tab: Widget, event: KeyboardEvent): void {
  if (event.target !== tab.element || tab.props.disabled) return;
  const tabbox = tab.parent!.parent;
  const next = navigate(event, {
    items: tab.parent!.children.filter(isUsable),
    current: tab,
    isHorizontal: !isAccordion(tabbox) && !isVertical(tabbox),
    wraps: true,
    textOf: ({ element }) => element?.textContent ?? '',
  });
  next?.element?.focus();
  if (next) {
    if (!isAccordion(tabbox)) select(next);
  } else if (event.key === 'Delete' && tab.props.closable) close(tab);
  else if (event.key === 'Enter' || event.key === ' ') {
    event.preventDefault();
    tab.element!.click();
  }
}

/** The Tab key stops at the selected tab or, if the user cannot reach that, at the first. */
function isTabStop(tab: Widget): boolean {
  if (tab.props.selected) return true;
  const siblings = tab.parent!.children;
  if (siblings.find((one) => isUsable(tab.watch(one))) !== tab) return false;
  return !siblings.some((one) => tab.watch(one).props.selected && isUsable(one));
}

export default function TabView(widget: WidgetOf<Tab>): VNode {
  const { props } = widget;
  const { selected, disabled, closable } = props;
  const panel = counterpartOf(widget);
  const tabbox = widget.parent?.parent;
  const accordion = isAccordion(tabbox);
  const root = rootAttributes(widget, classes(selected && 'z-tab-selected', disabled && 'z-tab-disabled'));
  const clickClose = (event: MouseEvent): void => {
    event.stopPropagation();
    if (!disabled) close(widget);
  };
  return (
    <div
      {...root}
      role={accordion ? 'button' : 'tab'}
      tabindex={disabled ? undefined : accordion || isTabStop(widget) ? (root.tabindex ?? 0) : -1}
      aria-selected={accordion ? undefined : selected}
      aria-expanded={accordion ? selected : undefined}
      aria-disabled={disabled || undefined}
      aria-controls={panel?.uuid}
      aria-label={widget.first ? undefined : nameWithoutLabel(props)}
      aria-keyshortcuts={closable ? 'Delete' : undefined}
      onClick={() => select(widget)}
      onKeyDown={(event) => onKey(widget, event)}
    >
      {drawImage(props)}
      {props.label && <span class="z-tab-text">{props.label}</span>}
      {drawChildren(widget)}
      {closable && (
        <span class="z-tab-button" title={tabbox?.text('close')} aria-hidden="true" onClick={clickClose}>
          {glyph(CROSS)}
        </span>
      )}
      {accordion && glyph(CHEVRON_DOWN)}
    </div>
  );
}
