import { createPortal, type ComponentChild } from 'preact';
import { resolveUrl } from '../../client/boot.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Style } from './style.js';

/** It stands in the head, so that it is no child that a layout or a selector would count. */
export default function StyleView(widget: WidgetOf<Style>): ComponentChild {
  const { content, src, media, visible } = widget.props;
  const shared = { id: widget.uuid, media: visible ? (media ?? undefined) : 'not all' };
  const sheet = src ? (
    <link {...shared} rel="stylesheet" href={resolveUrl(src)} />
  ) : (
    <style {...shared}>{content}</style>
  );
  return createPortal(sheet, document.head);
}
