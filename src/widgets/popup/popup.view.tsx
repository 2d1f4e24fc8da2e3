import type { VNode } from 'preact';
import type { Widget } from '../../client/widget.js';
import { drawPopup } from './popup-frame.client.js';
import { PopupState } from './popup-state.client.js';

export default function PopupView(widget: Widget): VNode {
  const { opening } = widget.state(PopupState);
  if (opening?.isTooltip) return drawPopup(widget, { role: 'tooltip' });
  const name = opening?.reference?.uuid;
  return drawPopup(widget, { role: name ? 'dialog' : 'group', 'aria-labelledby': name });
}
