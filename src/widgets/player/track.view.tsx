import type { VNode } from 'preact';
import { resolveUrl } from '../../client/boot.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Track } from './track.js';

export default function TrackView(widget: WidgetOf<Track>): VNode | null {
  const { src, kind, label, srclang, visible, default: isDefault } = widget.props;
  if (!visible) return null;
  return (
    <track
      id={widget.uuid}
      src={resolveUrl(src)}
      kind={kind ?? undefined}
      label={label ?? undefined}
      srclang={srclang ?? undefined}
      default={isDefault}
    />
  );
}
