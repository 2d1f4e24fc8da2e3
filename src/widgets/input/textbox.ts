import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { InputElement } from './input-element.js';

export { InputElement };
export {
  SimpleConstraint,
  SimpleDateConstraint,
  SimpleSpinnerConstraint,
  type Constraint,
  type CustomConstraint,
} from './constraint.js';
export { ErrorEvent, InputEvent, SelectionEvent } from './input-event.js';

const TYPES = /^(password|email|tel|url|search|number|date|time|datetime-local|month|week|color|hidden)$/i;

export class Textbox extends define(InputElement, {
  tag: 'textbox',
  description: 'A field for text, of one line or several.',
  properties: {
    value: prop.text('The text.', { wire: false, savesOn: 'onChange' }),
    type: prop.text(
      'The type of its `<input>`, such as `password` or `email`. One that holds no text counts as `text`.',
      {
        default: 'text',
        wire: (type) => (TYPES.test(type) ? type.toLowerCase() : 'text'),
        samples: ['password', 'email', 'file'],
      },
    ),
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
    this.assign(value);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'rows' && this.rows > 1) this.multiline = true;
  }
}
