import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { resolveUrl } from '../../client/boot.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { clickOnKey } from '../base/click-key.client.js';
import type { Image } from './image.js';

export function alignment(align: string | null): string {
  if (align === 'left' || align === 'right') return `float:${align};`;
  return `vertical-align:${align === 'top' || align === 'bottom' ? align : 'middle'};`;
}

export default function ImageView(
  widget: WidgetOf<Image, Record<'content' | 'hoverContent', string | null>>,
): VNode {
  const { alt, tooltiptext, align } = widget.props;
  const src = widget.props.content ?? widget.props.src;
  const hover = widget.props.hoverContent ?? widget.props.hover;
  const [isHovered, setHovered] = useState(false);
  // One that takes clicks is a button, for the keyboard too.
  const button = widget.listens('onClick') && {
    role: 'button' as const,
    tabindex: widget.props.tabindex ?? 0,
    onKeyDown: clickOnKey,
  };
  return (
    <img
      {...rootAttributes(widget, null, alignment(align) + (button ? 'cursor:pointer;' : ''))}
      {...button}
      src={resolveUrl((isHovered && hover) || src)}
      alt={alt ?? tooltiptext ?? ''}
      onMouseEnter={() => setHovered(true)}
      onMouseLeave={() => setHovered(false)}
    />
  );
}
