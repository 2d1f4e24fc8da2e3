import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import './menu.css';

export default function MenuseparatorView(widget: Widget): VNode {
  const isUpright = widget.watch(widget.parent)?.props.orient === 'horizontal';
  return (
    <div {...rootAttributes(widget)} role="separator" aria-orientation={isUpright ? 'vertical' : undefined} />
  );
}
