import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_DOWN, glyph } from '../base/glyph.client.js';
import { captionOf, drawTitle } from '../window/frame.client.js';
import { isOnControl } from '../window/keys.client.js';
import type { Groupbox } from './groupbox.js';
import './groupbox.css';

export default function GroupboxView(widget: WidgetOf<Groupbox>): VNode {
  const { title, closable, open, mold, contentStyle, contentSclass } = widget.props;
  const caption = captionOf(widget);
  const hasHeader = Boolean(title || caption);
  const toggle = (): void => void widget.fire('onOpen', { open: !open }, { writes: { open: !open } });
  // A caption may hold controls, so the heading cannot be one button.
  const onClick = (event: MouseEvent): void => {
    if (closable && !isOnControl(event.currentTarget as Element, event)) toggle();
  };
  const root = rootAttributes(
    widget,
    classes(
      mold === '3d' && 'z-groupbox-3d',
      !open && 'z-groupbox-collapsed',
      !hasHeader && 'z-groupbox-notitle',
    ),
  );
  return (
    <div {...root} role="group" aria-labelledby={hasHeader ? `${root.id}-cap` : undefined}>
      {hasHeader && (
        <div class={classes('z-groupbox-header', closable && 'z-groupbox-closable')} onClick={onClick}>
          {closable && (
            <button
              type="button"
              class="z-glyph-button z-groupbox-toggle"
              aria-labelledby={`${root.id}-cap`}
              aria-controls={`${root.id}-cave`}
              aria-expanded={open}
              onClick={toggle}
            >
              {glyph(CHEVRON_DOWN)}
            </button>
          )}
          {drawTitle(widget, 'groupbox')}
        </div>
      )}
      <div
        id={`${root.id}-cave`}
        class={classes('z-groupbox-content', flexClass(widget), !open && 'z-hidden', contentSclass)}
        style={contentStyle ?? undefined}
      >
        {drawChildren(widget, (child) => child !== caption)}
      </div>
    </div>
  );
}
