import type { VNode } from 'preact';
import type { WidgetOf } from '../../client/widget.js';
import type { Area } from './area.js';

export default function AreaView(widget: WidgetOf<Area>): VNode | null {
  const { id, shape, coords, tooltiptext, tabindex, visible } = widget.props;
  if (!visible) return null;
  return (
    <area
      id={widget.uuid}
      ref={widget.attach}
      href="#"
      shape={shape ?? undefined}
      coords={coords ?? undefined}
      alt={tooltiptext ?? id}
      title={tooltiptext ?? undefined}
      tabindex={tabindex ?? undefined}
    />
  );
}
