import type { VNode } from 'preact';
import { draw, drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { isAccordion, partOf } from './parts.client.js';

/** In an accordion each tab stands above its panel. */
function drawAccordion(widget: Widget): (VNode | null)[] {
  const tabs = widget.watch(partOf(widget.parent, 'tabs'))?.children ?? [];
  const panels = widget.children;
  return [
    ...tabs.flatMap((tab, index) => [draw(tab), draw(panels[index])]),
    ...panels.slice(tabs.length).map((panel) => draw(panel)),
  ];
}

export default function TabpanelsView(widget: Widget): VNode {
  const tabbox = widget.watch(widget.parent);
  return (
    <div {...rootAttributes(widget)}>
      {isAccordion(tabbox) ? drawAccordion(widget) : drawChildren(widget)}
    </div>
  );
}
