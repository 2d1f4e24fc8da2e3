import type { VNode } from 'preact';
import type { WidgetOf } from '../../client/widget.js';
import { drawHolder } from './holder.client.js';
import type { HtmlMacroComponent } from './macro.js';

export default function MacroView(widget: WidgetOf<HtmlMacroComponent>): VNode {
  return drawHolder(widget);
}
