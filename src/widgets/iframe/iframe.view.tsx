import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { baseUrl, resolveUrl } from '../../client/boot.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Iframe } from './iframe.js';
import './iframe.css';

export default function IframeView(widget: WidgetOf<Iframe, { content: string | null }>): VNode {
  const { src, content, name, scrolling, tooltiptext } = widget.props;
  const url = resolveUrl(content ?? src);
  const loaded = useRef<string | undefined>(undefined);
  const onLoad = (): void => {
    // Another origin has no document for us.
    const now = (widget.element as HTMLIFrameElement | null)?.contentDocument?.URL;
    const isFirst = loaded.current !== (url ?? '');
    loaded.current = url ?? '';
    if (isFirst || !now) return;
    widget.fire('onURIChange', { uri: now.startsWith(baseUrl) ? now.slice(baseUrl.length - 1) : now });
  };
  const fixed = (scrolling === 'false' || scrolling === 'no') && { scrolling: 'no' };
  return (
    <iframe
      // A browser reads the name only when the frame is made.
      key={name}
      {...rootAttributes(widget)}
      {...fixed}
      src={url}
      name={name ?? undefined}
      aria-label={tooltiptext ?? widget.text('name')}
      onLoad={onLoad}
    />
  );
}
