import { h, type VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { resolveUrl } from '../../client/boot.js';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Video } from './video.js';

export default function PlayerView(
  widget: WidgetOf<Video, { src: string[]; content: string | null }>,
): VNode {
  const {
    src,
    content,
    autoplay,
    controls,
    loop,
    muted,
    preload,
    volume = 1,
    playbackRate = 1,
  } = widget.props;
  const { poster = null, playsinline, crossorigin } = widget.props;
  const sources = (content ? [content] : src).map((url) => resolveUrl(url));
  const media = (): HTMLMediaElement => widget.element as HTMLMediaElement;
  const isStopping = useRef(false);
  const report = (state: string): void => void widget.fire('onStateChange', { state });
  widget.methods = {
    ...widget.methods,
    // The browser may refuse until the user has touched the page.
    play: () =>
      media()
        .play()
        .catch(() => media().paused && report('stop')),
    pause: () => media().pause(),
    stop() {
      isStopping.current = !media().paused;
      if (media().paused) report('stop');
      media().pause();
      media().currentTime = 0;
    },
  };
  const onPause = (): void => {
    if (!media()?.ended) report(isStopping.current ? 'stop' : 'pause');
    isStopping.current = false;
  };
  // A browser reads the sources once, so new ones get a new element.
  const key = sources.join();
  useLayoutEffect(() => void Object.assign(media(), { volume, playbackRate }), [key, volume, playbackRate]);
  useLayoutEffect(() => {
    const element = media();
    // A browser keeps a player that has a source, and goes on fetching it, after it has left the page.
    return () => {
      element.replaceChildren();
      element.load();
    };
  }, [key]);
  return h(
    widget.is('video') ? 'video' : 'audio',
    {
      ...rootAttributes(widget, null, 'max-width:100%;vertical-align:middle;'),
      ...{
        key,
        autoplay,
        controls,
        loop,
        muted,
        preload,
        playsinline,
        crossorigin,
        poster: resolveUrl(poster),
      },
      onPlay: () => report('play'),
      onPause,
      onEnded: () => report('end'),
    } as Record<string, unknown>,
    sources.map((url) => <source src={url} />),
    drawChildren(widget),
  );
}
