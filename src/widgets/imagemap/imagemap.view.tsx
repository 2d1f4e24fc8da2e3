import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { resolveUrl } from '../../client/boot.js';
import { markHandled, mouseData } from '../../client/dom-events.js';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import { alignment } from '../image/image.view.js';
import type { Imagemap } from './imagemap.js';

export default function ImagemapView(
  widget: WidgetOf<Imagemap, Record<'content' | 'hoverContent', string | null>>,
): VNode {
  const { src, content, hover, hoverContent, alt, tooltiptext, align } = widget.props;
  const [isHovered, setHovered] = useState(false);
  const name = `${widget.uuid}-map`;
  const onAreaClick = (event: MouseEvent): void => {
    event.preventDefault();
    markHandled(event);
    // A key has no place of its own.
    widget.fire('onClick', {
      ...(event.detail > 0 && mouseData(widget, event)),
      area: Widget.of(event.target)?.key,
    });
  };
  const hovering = { onMouseEnter: () => setHovered(true), onMouseLeave: () => setHovered(false) };
  return (
    <>
      <img
        {...rootAttributes(widget, null, alignment(align))}
        {...hovering}
        src={resolveUrl((isHovered && (hoverContent ?? hover)) || (content ?? src))}
        alt={alt ?? tooltiptext ?? ''}
        usemap={widget.first ? `#${name}` : undefined}
      />
      <map
        name={name}
        onClick={onAreaClick}
        onMouseOver={hovering.onMouseEnter}
        onMouseOut={hovering.onMouseLeave}
      >
        {drawChildren(widget)}
      </map>
    </>
  );
}
