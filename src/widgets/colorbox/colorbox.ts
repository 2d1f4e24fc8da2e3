import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { message } from '../../core/message.js';
import { expected, prop, toText } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { XulElement } from '../base/xul-element.js';
import { InputEvent } from '../input/input-event.js';

const NAME = message('colorbox.name', {
  en: 'Color',
  de: 'Farbe',
  fr: 'Couleur',
  es: 'Color',
  pt: 'Cor',
  it: 'Colore',
  zh: '颜色',
  ja: '色',
});

const BLACK = '#000000';

function toColor(given: unknown): string {
  const text = toText(given).trim() || BLACK;
  if (/^#[\da-f]{6}$/i.test(text)) return text;
  if (/^#[\da-f]{3}$/i.test(text)) return text.replaceAll(/\w/g, '$&$&');
  throw expected('a colour such as #1a73e8', given);
}

export class Colorbox extends define(XulElement, {
  tag: 'colorbox',
  description: "A swatch that opens the browser's colour picker.",
  argument: 'color',
  children: [],
  texts: { name: NAME },
  properties: {
    color: {
      ...prop.text('The colour, as `#rrggbb`.', {
        default: BLACK,
        writtenBy: 'onChange',
        aliases: ['value'],
        samples: ['#FF8800'],
      }),
      coerce: toColor,
    },
    disabled: prop.flag('Whether it ignores the user.'),
    name: prop.optionalText('Its name inside a native form.'),
  },
  events: {
    onChange: clientEvent('The user picked another colour.', {
      flags: CE_IMPORTANT | CE_REPEAT_IGNORE,
      data: { color: toColor },
      type: InputEvent,
    }),
  },
}) {
  /** Another name for `color`. */
  declare value: string;

  /** The colour as the number 0xrrggbb. */
  getRGB(): number {
    return parseInt(this.color.slice(1), 16);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onChange') return super.service(request, everError);
    const previous = this.color;
    this.updateFromClient('color', (request.data as { color: string }).color);
    request.desktop._post(new InputEvent('onChange', this, this.color, previous), 0);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const picks = gesture === 'type' || gesture === 'select';
    return picks ? [[this, 'onChange', { color: text }]] : super.eventsFor(gesture, text);
  }
}
