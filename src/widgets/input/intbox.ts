import { define } from '../../core/define.js';
import { message, say } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { InputElement } from './input-element.js';

const RANGE = { min: -(2 ** 31), max: 2 ** 31 - 1 };

const NOT_AN_INTEGER = message('input.notInteger', {
  en: 'Enter a whole number.',
  de: 'Geben Sie eine ganze Zahl ein.',
  fr: 'Saisissez un nombre entier.',
  es: 'Escriba un número entero.',
  pt: 'Digite um número inteiro.',
  it: 'Inserisci un numero intero.',
  zh: '请输入整数。',
  ja: '整数を入力してください。',
});

export class Intbox extends define(InputElement, {
  tag: 'intbox',
  description: 'A field for a whole number.',
  defaults: { cols: 11, wantsChanges: true },
  properties: {
    value: prop.optionalInteger('The number; null while it is empty.', {
      ...RANGE,
      wire: false,
      savesOn: 'onChange',
    }),
  },
}) {
  override get value(): number | null {
    this.checkUserError();
    return super.value;
  }

  override set value(value: number | null) {
    super.value = value;
  }

  override get wantsChanges(): boolean {
    return true;
  }

  /** The value, or 0 for none. */
  intValue(): number {
    return this.value ?? 0;
  }

  protected override parse(text: string): number | null {
    if (text.trim() === '') return null;
    const number = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
    if (number >= RANGE.min && number <= RANGE.max) return number;
    throw new WrongValueException(this, say(NOT_AN_INTEGER));
  }

  protected override print(value: number | null): string {
    return value?.toString() ?? '';
  }
}
