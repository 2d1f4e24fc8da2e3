import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { flowOf, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_LEFT, CHEVRON_RIGHT, glyph } from '../base/glyph.client.js';
import { reveal } from '../choice/list-navigation.client.js';
import { isVertical } from './parts.client.js';
import type { Tabs } from './tabs.js';

/** Tells the styles on which sides more tabs lie. */
function markOverflow(list: HTMLElement): void {
  const root = list.parentElement!;
  const scrolled = Math.abs(list.scrollLeft);
  // Measured against the root, so that the arrows' own width does not keep them there.
  const overflows = list.scrollWidth > root.clientWidth + 1;
  root.toggleAttribute('data-overflow', overflows);
  root.toggleAttribute('data-before', overflows && scrolled > 1);
  root.toggleAttribute('data-after', overflows && scrolled + list.clientWidth < list.scrollWidth - 1);
}

export default function TabsView(widget: WidgetOf<Tabs>): VNode {
  const tabbox = widget.watch(widget.parent);
  const selected = widget.children.filter((tab) => widget.watch(tab).props.selected)[0];
  const list = useRef<HTMLDivElement>(null);
  const shown = useRef(selected);
  shown.current = selected;
  const fit = (): void => {
    markOverflow(list.current!);
    reveal(shown.current?.element, list.current);
    markOverflow(list.current!);
  };

  useLayoutEffect(() => markOverflow(list.current!));
  useLayoutEffect(fit, [selected]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(fit);
    observer.observe(list.current!.parentElement!);
    return () => observer.disconnect();
  }, []);

  // The arrows are for the pointer. Keys move from tab to tab, which scrolls too.
  const arrow = (path: string, side: string, direction: number): VNode => {
    const scroll = (event: MouseEvent): void => {
      event.stopPropagation();
      const sign = direction * flowOf(list.current!);
      list.current!.scrollBy({ left: sign * list.current!.clientWidth * 0.7, behavior: 'smooth' });
    };
    return (
      <span class={`z-tabbox-icon z-tabbox-${side}-scroll`} onClick={scroll}>
        {glyph(path)}
      </span>
    );
  };
  return (
    <div {...rootAttributes(widget, `z-tabs-${widget.props.align}`)}>
      {arrow(CHEVRON_LEFT, 'left', -1)}
      <div
        ref={list}
        class="z-tabs-content"
        role={widget.first ? 'tablist' : undefined}
        aria-orientation={widget.first && isVertical(tabbox) ? 'vertical' : undefined}
        onScroll={() => markOverflow(list.current!)}
      >
        {drawChildren(widget)}
      </div>
      {arrow(CHEVRON_RIGHT, 'right', 1)}
    </div>
  );
}
