import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { CHEVRON_LEFT, CHEVRON_RIGHT, glyph } from '../base/glyph.client.js';
import { PopupState } from '../popup/popup-state.client.js';
import type { Menubar } from './menubar.js';
import {
  entriesOf,
  entryAt,
  entryForKey,
  goTo,
  isPlainKey,
  isSubmenuOpen,
  openSubmenu,
  sidewaysKeys,
} from './menus.client.js';
import './menu.css';

const AUTODROP_LINGER_MILLISECONDS = 300;

function onKey(bar: Widget, event: KeyboardEvent): void {
  const current = entryAt(bar, event.target);
  const keys = bar.props.orient === 'horizontal' ? sidewaysKeys(bar) : ['ArrowUp', 'ArrowDown'];
  // From inside an open menu, only the arrows along the bar count.
  if (!current || !isPlainKey(event) || (event.target !== current.element && !keys.includes(event.key)))
    return;
  const next = entryForKey(bar, event);
  if (!next) return;
  const wasOpen = isSubmenuOpen(current);
  goTo(next);
  if (wasOpen) openSubmenu(next, 0);
}

/** Whether the row of menus is wider than its room. */
function useOverflow(widget: Widget, scrolls: boolean): [{ current: HTMLDivElement | null }, boolean] {
  const row = useRef<HTMLDivElement | null>(null);
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    if (!scrolls) return undefined;
    const observer = new ResizeObserver(() =>
      setOverflows(row.current!.scrollWidth > widget.element!.clientWidth),
    );
    for (const element of [widget.element!, ...row.current!.children]) observer.observe(element);
    return () => observer.disconnect();
  });
  return [row, scrolls && overflows];
}

export default function MenubarView(widget: WidgetOf<Menubar>): VNode {
  const { orient, scrollable, autodrop, tabindex } = widget.props;
  const scrolls = scrollable && orient === 'horizontal';
  const [row, overflows] = useOverflow(widget, scrolls);
  const [hasFocus, setHasFocus] = useState(false);
  const memory = useRef<{ entry?: Widget | null; timer?: number }>({}).current;

  // The bar is one stop of the Tab key. It hands the focus to the entry that had it last.
  const onFocusIn = ({ target }: FocusEvent): void => {
    setHasFocus(true);
    if (target !== row.current && target !== widget.element)
      return void (memory.entry = entryAt(widget, target));
    const entries = entriesOf(widget);
    goTo(entries.find((entry) => entry === memory.entry) ?? entries[0]);
  };
  const closeSoon = ({ pointerType }: PointerEvent): void => {
    const close = (): void => widget.children.forEach((menu) => menu.first?.state(PopupState).close());
    if (autodrop && pointerType !== 'touch')
      memory.timer = window.setTimeout(close, AUTODROP_LINGER_MILLISECONDS);
  };
  // For the mouse alone: keys and fingers scroll the row themselves.
  const scroller = (sign: number): VNode => (
    <span
      class={`z-glyph-button z-menubar-${sign < 0 ? 'left' : 'right'}`}
      onClick={() => row.current!.scrollBy({ left: sign * row.current!.clientWidth * 0.7 })}
    >
      {glyph(sign < 0 ? CHEVRON_LEFT : CHEVRON_RIGHT)}
    </span>
  );
  return (
    <div
      {...rootAttributes(widget, classes(`z-menubar-${orient}`, scrolls && 'z-menubar-scroll'))}
      tabindex={undefined}
      onFocusIn={onFocusIn}
      onFocusOut={({ relatedTarget }) =>
        setHasFocus(row.current?.contains(relatedTarget as Node | null) ?? false)
      }
      onKeyDown={(event) => onKey(widget, event)}
      onPointerEnter={() => clearTimeout(memory.timer)}
      onPointerLeave={closeSoon}
    >
      {overflows && scroller(-1)}
      <div
        key="row"
        ref={row}
        class="z-menubar-content"
        role="menubar"
        aria-orientation={orient}
        tabindex={hasFocus ? -1 : (tabindex ?? 0)}
      >
        {drawChildren(widget)}
      </div>
      {overflows && scroller(1)}
    </div>
  );
}
