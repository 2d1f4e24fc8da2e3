import { desktop } from '../../client/desktop.js';
import { flushDrawing } from '../../client/draw.js';
import type { Widget } from '../../client/widget.js';

/** Disables a widget in the browser alone. Returns the function that gives it the server's state again. */
function hold(target: Widget): () => void {
  let actual = false;
  const disable = (): void => {
    actual = target.props.disabled === true;
    target.props.disabled = true;
  };
  const stopObserving = target.observe({ received: (name) => name === 'disabled' && disable() });
  disable();
  target.redraw();
  return () => {
    stopObserving();
    target.props.disabled = actual;
    target.redraw();
  };
}

export default function autodisable(widget: Widget): () => void {
  return widget.observe({
    firing(name) {
      if (name !== 'onClick' && name !== 'onCheck') return;
      const focused = document.activeElement as HTMLElement | null;
      const ids = (widget.props.autodisable as string).match(/[^\s,+]+/g) ?? [];
      const targets = new Set(ids.map((id) => (id === 'self' ? widget : widget.fellow(id))));
      const releases = [...targets].flatMap((target) =>
        target && !target.props.disabled ? hold(target) : [],
      );
      const release = (): void => {
        for (const one of releases) one();
        flushDrawing();
        // Disabling a control takes the focus from it.
        if (document.activeElement === document.body) focused?.focus();
      };
      // By then the event is queued.
      queueMicrotask(() => desktop.afterEvents(release));
    },
  });
}
