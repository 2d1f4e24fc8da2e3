import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CROSS, glyphButton } from '../base/glyph.client.js';
import { drawOverlay } from '../window/overlay.client.js';
import type { Drawer } from './drawer.js';
import './drawer.css';

export default function DrawerView(widget: WidgetOf<Drawer>): VNode {
  const { title, position, mask, closable, autodrop, visible } = widget.props;
  const setOpen = (open: boolean): void =>
    void widget.fire('onOpen', { open }, { writes: { visible: open }, toServer: true });
  const root = { ...rootAttributes(widget, `z-drawer-${position}`), 'aria-label': title || undefined };
  const parts = (
    <>
      {(title || closable) && (
        <div class="z-frame-header z-drawer-header">
          <div class="z-frame-title">{title}</div>
          {closable && glyphButton(CROSS, widget.text('close'), 'z-drawer-close', () => setOpen(false))}
        </div>
      )}
      <div class={classes('z-frame-content z-drawer-cave', flexClass(widget))}>{drawChildren(widget)}</div>
    </>
  );
  return (
    <>
      {drawOverlay(mask, root, parts)}
      {autodrop && !visible && (
        <div
          class={`z-drawer-edge z-drawer-${position}`}
          onPointerMove={({ pointerType }) => pointerType === 'mouse' && setOpen(true)}
        />
      )}
    </>
  );
}
