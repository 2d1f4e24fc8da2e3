import type { Widget } from '../../client/widget.js';

const RESIZE_PAUSE_MS = 150;

export default function onClientInfo(widget: Widget): () => void {
  const tell = (): void => {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const { width: screenWidth, height: screenHeight, colorDepth } = screen;
    widget.fire('onClientInfo', {
      timeZone,
      screenWidth,
      screenHeight,
      colorDepth,
      devicePixelRatio,
      desktopWidth: innerWidth,
      desktopHeight: innerHeight,
    });
  };
  let timer = 0;
  const resized = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(tell, RESIZE_PAUSE_MS);
  };
  tell();
  addEventListener('resize', resized);
  return () => {
    clearTimeout(timer);
    removeEventListener('resize', resized);
  };
}
