import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';

export default function NavseparatorView(widget: Widget): VNode {
  return <div {...rootAttributes(widget)} role="separator" />;
}
