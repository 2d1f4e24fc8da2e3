import type { Widget } from '../widget.js';
import { addAttributes } from './dom.js';
import { Extras } from './extras.js';
import './global.js';

/** Applies a widget's `$client` prop: its class, overrides, listeners and attributes. */
export default function applyExtras(widget: Widget, element: HTMLElement): () => void {
  const extras = widget.state(Extras);
  let attributes = new AbortController();
  extras.customize();
  extras.listenToElement();
  addAttributes(extras, element, attributes.signal);
  extras.bind(element);

  // Drawing a new value may overwrite an attribute, such as `class`.
  const restoreAttributes = (): void => {
    if (attributes.signal.aborted) return;
    attributes.abort();
    attributes = new AbortController();
    addAttributes(extras, element, attributes.signal);
  };
  const sharesAttributes = Object.keys(extras.given.attributes ?? {}).some((name) =>
    /^(class|style|title)$/i.test(name),
  );
  const unobserve = sharesAttributes
    ? widget.observe({ received: () => queueMicrotask(restoreAttributes) })
    : null;

  return () => {
    unobserve?.();
    attributes.abort();
    if (widget.element !== element) extras.unbind();
  };
}
