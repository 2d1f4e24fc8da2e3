import type { VNode } from 'preact';
import type { WidgetOf } from '../../client/widget.js';
import { cellAttributes, drawToggle } from '../mesh/cells.client.js';
import type { Detail } from './rows.js';

/** The cell with the arrow. Its row draws the content. */
export default function DetailView(widget: WidgetOf<Detail>): VNode {
  const attributes = cellAttributes(widget, widget.props.open ? 'z-detail-open' : undefined);
  return <td {...attributes}>{widget.props.visible && drawToggle(widget, 'z-detail-icon')}</td>;
}
