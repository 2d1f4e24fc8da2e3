const SLACK_PIXELS = 8;

/** Calls back if a finger stays where it went down for that long. */
export function afterLongPress(down: PointerEvent, milliseconds: number, callback: () => void): void {
  const aborter = new AbortController();
  const listening = { signal: aborter.signal, capture: true };
  const timer = setTimeout(() => {
    aborter.abort();
    callback();
  }, milliseconds);
  const cancel = (): void => {
    aborter.abort();
    clearTimeout(timer);
  };
  const cancelIfMoved = ({ clientX, clientY }: PointerEvent): void => {
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLACK_PIXELS) cancel();
  };
  addEventListener('pointermove', cancelIfMoved, listening);
  addEventListener('pointerup', cancel, listening);
  addEventListener('pointercancel', cancel, listening);
}
