import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { counterpartOf, isAccordion } from './parts.client.js';

export default function TabpanelView(widget: Widget): VNode {
  const tab = widget.watch(counterpartOf(widget));
  const tabbox = widget.parent?.parent;
  const accordion = isAccordion(tabbox);
  // For `maximalHeight`, the panels that are not shown still take their room.
  const away = tabbox?.props.maximalHeight && !accordion ? 'z-tabpanel-behind' : 'z-hidden';
  const root = rootAttributes(widget, classes(!tab?.props.selected && away, flexClass(widget)));
  return (
    <div
      {...root}
      role={accordion ? 'region' : 'tabpanel'}
      tabindex={root.tabindex ?? 0}
      aria-labelledby={tab?.uuid}
    >
      {drawChildren(widget)}
    </div>
  );
}
