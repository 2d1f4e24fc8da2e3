import type { WidgetOf } from '../../client/widget.js';
import type { InputElement } from './input-element.js';
import { TextField } from './text-field.client.js';

export default function onSelection(widget: WidgetOf<InputElement>): () => void {
  const input = widget.state(TextField).element!;
  const tell = (): void => {
    const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    if (start < end) widget.fire('onSelection', { start, end, selected: input.value.slice(start, end) });
  };
  input.addEventListener('select', tell);
  return () => input.removeEventListener('select', tell);
}
