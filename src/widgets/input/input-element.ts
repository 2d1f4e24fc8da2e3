import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { message, say } from '../../core/message.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { membersOf } from '../../core/table.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT, CE_REPEAT_IGNORE } from '../../protocol/messages.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { XulElement } from '../base/xul-element.js';
import { InputEvent } from './input-event.js';

const TOO_LONG = message('input.tooLong', {
  en: 'Enter at most {0} characters.',
  de: 'Geben Sie höchstens {0} Zeichen ein.',
  fr: 'Saisissez au plus {0} caractères.',
  es: 'Escriba como máximo {0} caracteres.',
  pt: 'Digite no máximo {0} caracteres.',
  it: 'Inserisci al massimo {0} caratteri.',
  zh: '最多可输入 {0} 个字符。',
  ja: '{0} 文字以内で入力してください。',
});

interface Typed {
  value: string;
  start: number | null;
}

// A modal window does not block these: one that opens by push takes the focus, and that is what sends the text.
const typing = {
  data: { value: shape.text, start: shape.optional(shape.natural) },
  blockedBy: ['disabled', 'readonly', 'hidden'] as const,
  type: InputEvent,
};

/**
 * A field that the user types in. The browser sends text, and the server parses and checks it, so nothing rests
 * on what the browser claims. A subclass declares `value`, and converts it with `parse` and `print`.
 */
export class InputElement extends define(XulElement, {
  view: 'input',
  argument: 'value',
  children: [],
  molds: ['default', 'rounded'],
  properties: {
    text: prop.text('The value as text.', { derived: true, mirror: true, wire: false, savesOn: 'onChange' }),
    rawValue: prop.object<unknown>('unknown', 'The value, read and written without any check.', {
      derived: true,
      mirror: true,
    }),
    errorMessage: prop.optionalText(
      "Why the user's input was refused. While it is set, reading the value throws.",
    ),
    placeholder: prop.optionalText('A hint that shows while it is empty.'),
    disabled: prop.flag('Whether it ignores the user.'),
    readonly: prop.flag('Whether its text can be selected but not changed.'),
    maxlength: prop.integer('The most characters that it takes; 0 for any number.'),
    cols: prop.integer("Its width in characters; 0 for the browser's choice.", { min: 0 }),
    name: prop.optionalText('Its name inside a native form.'),
    instant: prop.flag('Whether `onChange` comes with every key, and not only when the user leaves it.'),
    inplace: prop.flag('Whether it looks like plain text until the user comes to it.'),
    shownText: prop.text('What the field shows.', { derived: true, internal: true, from: ['value'] }),
    wantsChanges: prop.flag('Whether the server may refuse or reformat the text, and so wants it at once.', {
      derived: true,
      internal: true,
      from: ['errorMessage'],
    }),
  },
  events: {
    ...FOCUS_EVENTS,
    onChange: clientEvent('The user changed the value.', {
      ...typing,
      flags: CE_IMPORTANT | CE_REPEAT_IGNORE,
    }),
    onChanging: clientEvent('The user is typing. The value has not changed yet.', {
      ...typing,
      flags: CE_DUPLICATE_IGNORE,
    }),
  },
}) {
  /** Text in the field that is not the value: half typed, or refused. */
  declare private typed?: string;

  override get text(): string {
    this.checkUserError();
    return this.rawText;
  }

  override set text(text: string) {
    this.setProperty('value', this.parse(text));
  }

  override get rawValue(): unknown {
    return membersOf(this).$value;
  }

  override set rawValue(value: unknown) {
    this.storeProperty('value', value);
  }

  get rawText(): string {
    return this.print(this.rawValue);
  }

  override get shownText(): string {
    return this.typed ?? this.rawText;
  }

  override get wantsChanges(): boolean {
    return this.errorMessage !== null;
  }

  getRawText(): string {
    return this.rawText;
  }

  isValid(): boolean {
    return this.errorMessage === null;
  }

  clearErrorMessage(): void {
    this.errorMessage = null;
  }

  /** Selects its text. */
  select(): void {
    this.callClient('select');
  }

  setSelectionRange(start: number, end: number): void {
    this.callClient('select', start, end);
  }

  /** Turns the user's text into a value, or throws a `WrongValueException`. */
  protected parse(text: string): unknown {
    return text;
  }

  protected print(value: unknown): string {
    return value as string;
  }

  /** For the getter of `value`: code must not go on with the old value while the field shows a refused one. */
  protected checkUserError(): void {
    if (this.errorMessage !== null) throw new WrongValueException(this, this.errorMessage);
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name !== 'value') return;
    this.errorMessage = null;
    if (this.typed === undefined) return;
    this.willChange('shownText');
    this.typed = undefined;
  }

  override onWrongValue(exception: WrongValueException): null {
    this.errorMessage = exception.reason;
    return null;
  }

  override onEventRefused(name: string): void {
    if (name === 'onChange' || name === 'onChanging') this.resend('shownText');
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command, desktop } = request;
    if (command !== 'onChange' && command !== 'onChanging') return super.service(request, everError);
    const { value: text, start } = request.data as Typed;
    const previous = this.rawValue;
    const previousText = this.rawText;
    this.typed = text;
    this.assumeClientHas('shownText', text);
    if (command === 'onChange') {
      if (this.maxlength > 0 && text.length > this.maxlength)
        throw new WrongValueException(this, say(TOO_LONG, this.maxlength));
      this.text = text;
      if (this.rawText === previousText) return;
    }
    desktop._post(new InputEvent(command, this, text, previous, start ?? 0), 0);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gesture === 'type'
      ? [[this, 'onChange', { value: text, start: text.length }]]
      : super.eventsFor(gesture, text);
  }
}
