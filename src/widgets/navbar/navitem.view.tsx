import type { VNode } from 'preact';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { clickOnKey } from '../base/click-key.client.js';
import { nameWithoutLabel } from '../base/label-image.client.js';
import { followAfterEvents, linkAttributes } from '../base/link.client.js';
import { drawEntry, entriesBelow, isIconOnly } from './entry.client.js';
import type { Navitem } from './navitem.js';

function select(item: Widget): void {
  const bar = item.closest('navbar')!;
  for (const entry of entriesBelow(bar))
    if (entry.is('navitem') && entry.props.selected !== (entry === item))
      entry.receive('selected', entry === item);
  bar.fire('onSelect', { reference: item.key });
}

export default function NavitemView(widget: WidgetOf<Navitem>): VNode {
  const { props } = widget;
  const root = rootAttributes(widget, classes('z-navitem-content', props.selected && 'z-navitem-selected'));
  const onClick = (event: MouseEvent): void => {
    const opensElsewhere = props.href && (event.ctrlKey || event.metaKey || event.shiftKey);
    if (props.disabled || opensElsewhere) return;
    if (!props.selected) select(widget);
    followAfterEvents(widget, event);
  };
  return (
    <a
      {...root}
      {...linkAttributes(props)}
      role={props.href && !props.disabled ? undefined : 'link'}
      title={root.title ?? (isIconOnly(widget) ? props.label : undefined)}
      tabindex={props.disabled ? undefined : (root.tabindex ?? 0)}
      aria-current={props.selected ? 'page' : undefined}
      aria-label={nameWithoutLabel(props)}
      onClick={onClick}
      onKeyDown={clickOnKey}
    >
      {drawEntry(widget, props.markup)}
    </a>
  );
}
