import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { InputElement } from './input-element.js';

export { InputElement };
export { InputEvent } from './input-event.js';

export class Textbox extends define(InputElement, {
  tag: 'textbox',
  description: 'A field for text, of one line or several.',
  properties: {
    value: prop.text('The text.', { wire: false, savesOn: 'onChange' }),
    type: prop.choice(['text', 'password', 'email', 'tel', 'url', 'search'], 'What kind of text it takes.'),
    multiline: prop.flag('Whether it takes several lines.'),
    rows: prop.integer('Its height in lines. More than one makes it multiline.', { default: 1, min: 1 }),
    tabbable: prop.flag('Whether Tab types a tab. Escape and then Tab leaves the field.'),
    submitByEnter: prop.flag(
      'Whether Enter sends `onOK` from a multiline field, and Shift+Enter breaks the line.',
    ),
  },
}) {
  override get value(): string {
    this.checkUserError();
    return super.value;
  }

  override set value(value: string) {
    super.value = value;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'rows' && this.rows > 1) this.multiline = true;
  }
}
