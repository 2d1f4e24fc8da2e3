import { desktop } from '../../client/desktop.js';
import { TextField } from './text-field.client.js';

/** Types text over a field's selection. */
export default function insertText(key: number, text: string): void {
  const field = desktop.widget(key)?.state(TextField);
  const input = field?.element;
  if (!input) return;
  if (input.selectionStart === null) input.value += text;
  else input.setRangeText(text, input.selectionStart, input.selectionEnd!, 'end');
  field.enter(input.value);
  field.commit();
}
