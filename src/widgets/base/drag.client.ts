export interface DragHandlers {
  /** Pixels that the pointer must travel before it counts as a drag, and not as a click. */
  threshold?: number;
  start?(event: PointerEvent): void;
  /** `dx` and `dy` are measured from where the pointer went down. */
  move(dx: number, dy: number, event: PointerEvent): void;
  /** Only a drag that has started ends. Escape, or the system taking the pointer, cancels it. */
  end?(isCancelled: boolean): void;
}

/** Follows a pointer from its `pointerdown` until it is lifted. For touch, the handle needs `touch-action: none`. */
export function drag(down: PointerEvent, handlers: DragHandlers): void {
  if (down.button !== 0) return;
  const handle = (down.currentTarget instanceof Element ? down.currentTarget : down.target) as Element;
  const aborter = new AbortController();
  const listening = { signal: aborter.signal, capture: true };
  let hasStarted = false;

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (!hasStarted) {
      if (Math.hypot(dx, dy) < (handlers.threshold ?? 0)) return;
      hasStarted = true;
      // Keeps the events coming over frames, and the cursor as it is on the handle.
      if (handle.isConnected) handle.setPointerCapture(down.pointerId);
      getSelection()?.removeAllRanges();
      document.documentElement.style.userSelect = 'none';
      handlers.start?.(event);
    }
    handlers.move(dx, dy, event);
  };

  const finish = (isCancelled: boolean): void => {
    aborter.abort();
    if (!hasStarted) return;
    document.documentElement.style.userSelect = '';
    // The click that follows a drag is none.
    const swallow = (click: Event): void => click.stopPropagation();
    addEventListener('click', swallow, { capture: true, once: true });
    setTimeout(() => removeEventListener('click', swallow, true));
    handlers.end?.(isCancelled);
  };

  const cancelByKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !hasStarted) return;
    event.preventDefault();
    event.stopPropagation();
    finish(true);
  };

  addEventListener('pointermove', move, listening);
  addEventListener('pointerup', (event) => event.pointerId === down.pointerId && finish(false), listening);
  addEventListener('pointercancel', (event) => event.pointerId === down.pointerId && finish(true), listening);
  addEventListener('keydown', cancelByKey, listening);
}
