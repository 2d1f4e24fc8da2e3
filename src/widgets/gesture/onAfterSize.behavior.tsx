import type { Widget } from '../../client/widget.js';

/** While a window is being resized, only the size at which it comes to rest is sent. */
const REST_MILLISECONDS = 100;

export default function onAfterSize(widget: Widget, element: HTMLElement): () => void {
  let timer: number | undefined;
  let sent = '';
  const report = (): void => {
    const { offsetWidth: width, offsetHeight: height } = element;
    if (!element.checkVisibility() || sent === `${width} ${height}`) return;
    sent = `${width} ${height}`;
    widget.fire('onAfterSize', { width, height });
  };
  const observer = new ResizeObserver(() => {
    clearTimeout(timer);
    timer = window.setTimeout(report, sent ? REST_MILLISECONDS : 0);
  });
  observer.observe(element, { box: 'border-box' });
  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}
