import { h, type ComponentChildren, type VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { PageHolder } from './page-holder.js';
import './include.css';

export function drawHolder(
  widget: WidgetOf<PageHolder>,
  attributes?: object,
  text?: ComponentChildren,
): VNode {
  const root = { ...rootAttributes(widget, flexClass(widget)), ...attributes };
  return h(widget.props.enclosingTag, root, drawChildren(widget), text) as VNode;
}
