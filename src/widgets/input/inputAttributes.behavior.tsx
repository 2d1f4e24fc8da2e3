import type { WidgetOf } from '../../client/widget.js';
import type { InputElement } from './input-element.js';
import { TextField } from './text-field.client.js';

// Not drawn by the view: Preact would write `spellcheck="false"` to a property, where any text is true.
export default function inputAttributes(widget: WidgetOf<InputElement>): () => void {
  const input = widget.state(TextField).element!;
  const entries = Object.entries(widget.props.inputAttributes!);
  const before = entries.map(([name]) => [name, input.getAttribute(name)] as const);
  for (const [name, value] of entries) input.setAttribute(name, value);
  return () => {
    for (const [name, value] of before) {
      if (value === null) input.removeAttribute(name);
      else input.setAttribute(name, value);
    }
  };
}
