import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import { useFloating } from '../base/floating.client.js';
import { CHEVRON_DOWN, glyph } from '../base/glyph.client.js';
import { nameWithoutLabel } from '../base/label-image.client.js';
import { drawEntry, floats, isIconOnly, setOpen } from './entry.client.js';
import type { Nav } from './nav.js';

export default function NavView(widget: WidgetOf<Nav>): VNode {
  const { props } = widget;
  const isFloating = floats(widget);
  const isOpen = props.open;
  const header = (): HTMLElement => widget.element!.firstElementChild as HTMLElement;
  const change = (open: boolean): void => {
    if (!open && list.current?.contains(document.activeElement)) header().focus();
    if (open && widget.closest('navbar')!.props.autoclose)
      for (const other of widget.parent!.children)
        if (other !== widget && other.is('nav')) setOpen(other, false);
    setOpen(widget, open);
  };
  const list = useFloating(isOpen && isFloating, header, {
    position: widget.parent?.props.orient === 'vertical' ? 'end_before' : 'after_start',
    gap: 10,
    onDismiss: () => change(false),
  });
  const closeAfterChoice = ({ target }: MouseEvent): void => {
    const chosen = Widget.of(target);
    if (isFloating && chosen?.is('navitem') && !chosen.props.disabled) change(false);
  };
  const closeBehindFocus = ({ relatedTarget }: FocusEvent): void => {
    if (isFloating && isOpen && relatedTarget && !widget.element?.contains(relatedTarget as Node))
      setOpen(widget, false);
  };
  const { tabindex, ...root } = rootAttributes(widget, isOpen && 'z-nav-open');
  return (
    <div {...root} onFocusOut={closeBehindFocus}>
      <button
        class="z-nav-content"
        type="button"
        title={isIconOnly(widget) && !root.title ? props.label : undefined}
        tabindex={tabindex}
        disabled={props.disabled}
        aria-expanded={isOpen}
        aria-label={nameWithoutLabel(props)}
        onClick={() => change(!isOpen)}
      >
        {drawEntry(widget)}
        {!isIconOnly(widget) && glyph(CHEVRON_DOWN)}
      </button>
      <div
        ref={list}
        class={classes('z-nav-list', isFloating ? 'z-floating z-surface' : !isOpen && 'z-hidden')}
        popover={isFloating ? 'manual' : undefined}
        onClick={closeAfterChoice}
      >
        {drawChildren(widget)}
      </div>
    </div>
  );
}
