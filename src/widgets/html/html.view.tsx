import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Html } from './html.js';
import './html.css';

export default function HtmlView(widget: WidgetOf<Html>): VNode {
  const { markup, width, height, hflex, vflex } = widget.props;
  const sized = (width ?? height ?? hflex ?? vflex) && 'z-html-sized';
  return <span {...rootAttributes(widget, sized)} dangerouslySetInnerHTML={{ __html: markup }} />;
}
