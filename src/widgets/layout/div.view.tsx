import type { ComponentChildren } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import ComponentView from '../base/component.view.js';
import type { Div } from './div.js';

const ALIGNMENTS = new Set(['left', 'center', 'right', 'justify']);

export default function DivView(widget: WidgetOf<Div>): ComponentChildren {
  if (widget.props.mold === 'nodom') return ComponentView(widget);
  const align = widget.props.align?.toLowerCase() ?? '';
  // Unlike text-align, the attribute also aligns blocks, which pages count on.
  const aligned = ALIGNMENTS.has(align) && { align };
  return (
    <div {...rootAttributes(widget, flexClass(widget))} {...aligned}>
      {drawChildren(widget)}
    </div>
  );
}
