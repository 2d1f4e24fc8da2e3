import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { showToast } from '../../widgets/clients/toast.client.js';
import { sendFile } from '../../widgets/transfer/uploader.client.js';
import { Canvases } from './canvases.client.js';
import { Dispatch } from './dispatch.client.js';
import { followKeys, stopsUnder } from './keys.client.js';
import { followPointer } from './pointer.client.js';
import type { Stage } from './stage.js';
import './stage.css';

/** Sends the pictures that the server asks for, in the order in which it asked. */
class Saving {
  message: string | null = null;
  private queue = Promise.resolve();

  constructor(private readonly widget: Widget) {
    widget.methods = {
      ...widget.methods,
      save: (message: string | null) => {
        const picture = widget.state(Canvases).toPng();
        this.queue = this.queue.then(async () => this.send(await picture, message));
      },
    };
  }

  private async send(picture: Blob | null, message: string | null): Promise<void> {
    const { widget } = this;
    const name = `${(widget.props.id as string) || 'stage'}.png`;
    this.say(message);
    if (!picture)
      showToast({ text: widget.text('uploadFailed', name), type: 'error', position: 'bottom_right' });
    const token = picture && (await sendFile(widget, new File([picture], name, { type: 'image/png' })));
    this.say(null);
    if (token) widget.fire('onUpload', { files: [token] });
    else widget.fire('onSaveFailed');
  }

  private say(message: string | null): void {
    this.message = message;
    this.widget.redraw();
  }
}

export default function StageView(widget: WidgetOf<Stage>): VNode {
  const { alt, tabindex } = widget.props;
  const { message } = widget.state(Saving);
  const [hasStops, setHasStops] = useState(false);
  const surface = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const aborter = new AbortController();
    const { signal } = aborter;
    const [holder, probe, marker, tooltip] = [...surface.current!.children] as HTMLElement[];
    const dispatch = widget.state(Dispatch);
    const { canvases } = dispatch;
    dispatch.tooltip = tooltip!;
    canvases.onRestructured = () => setHasStops(stopsUnder(canvases.root).length > 0);
    canvases.show(holder!, probe!, signal);
    canvases.onRestructured();
    followPointer(dispatch, surface.current!, signal);
    followKeys(dispatch, widget.element!, marker!, signal);
    return () => aborter.abort();
  }, [widget]);

  return (
    <div
      {...rootAttributes(widget)}
      role={hasStops ? 'application' : alt ? 'img' : undefined}
      aria-label={alt ?? undefined}
      tabindex={tabindex ?? (hasStops ? 0 : undefined)}
    >
      <div class="z-stage-surface" ref={surface}>
        <div class="z-stage-layers" />
        <span hidden />
        <span class="z-stage-marker" hidden />
        <div class="z-stage-tooltip" aria-live="polite" />
      </div>
      {message && (
        <div class="z-stage-message" role="status">
          {message}
        </div>
      )}
    </div>
  );
}
