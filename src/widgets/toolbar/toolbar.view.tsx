import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { onToolbarKey } from './keys.client.js';
import { OverflowingRow } from './overflow.client.js';
import type { Toolbar } from './toolbar.js';
import './toolbar.css';

export default function ToolbarView(widget: WidgetOf<Toolbar>): VNode {
  const { align, orient, mold, overflowPopup } = widget.props;
  const className = classes(`z-toolbar-${orient} z-toolbar-${align}`, mold === 'panel' && 'z-toolbar-panel');
  // The buttons at the foot of a form are each a stop of the Tab key, as users expect there.
  const pattern =
    mold !== 'panel' && ({ role: 'toolbar', 'aria-orientation': orient, onKeyDown: onToolbarKey } as const);
  return (
    <div {...rootAttributes(widget, className)} {...pattern}>
      {overflowPopup && orient === 'horizontal' ? (
        <OverflowingRow widget={widget} />
      ) : (
        <div class="z-toolbar-content">{drawChildren(widget)}</div>
      )}
    </div>
  );
}
