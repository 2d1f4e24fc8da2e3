import Big from 'big.js';
import { define } from '../../core/define.js';
import { say } from '../../core/message.js';
import { expected, prop } from '../../core/property.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { roundDecimal } from '../../format/decimal.js';
import { numberSymbols } from '../../format/number-symbols.js';
import { NUMBER_VALUE, NumberInputElement } from './number-input.js';
import { localeOf } from './regional.js';
import { TOO_PRECISE } from './texts.js';

type Input = Big | bigint | number | string;

const AUTO = -1_000_000_000;

function toBig(given: Input): Big | null {
  if (given instanceof Big) return given;
  const text = String(given).trim();
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text)) return new Big(text.replace(/^\+/, ''));
  if (text === '') return null;
  throw expected('a decimal number such as 12.50', given);
}

const placesOf = ({ c: digits, e: exponent }: Big): number => Math.max(digits.length - exponent - 1, 0);

/** How many digits follow the point at the end of the text. */
const placesIn = (text: string, point: string): number =>
  /^\d*$/.exec(text.trim().split(point)[1] ?? '')?.[0].length ?? 0;

export class Decimalbox extends define(NumberInputElement, {
  tag: 'decimalbox',
  description: 'A field for an exact decimal number, such as an amount of money.',
  properties: {
    value: prop.object<Big, Input>('Big | null', 'The number; null while it is empty.', {
      ...NUMBER_VALUE,
      coerce: toBig,
    }),
    scale: prop.integer(
      'The decimal places that the value is rounded to; `Decimalbox.AUTO` keeps them all.',
      {
        default: AUTO,
        max: 1000,
        wire: false,
        samples: [1],
      },
    ),
  },
}) {
  static readonly AUTO = AUTO;

  /** The places that the value was written with. A `Big` would show 2.50 as 2.5. */
  declare private places?: number;

  override get value(): Big | null {
    this.checkUserError();
    return super.value;
  }

  override set value(value: Input | null) {
    this.assign(value);
    if (typeof value === 'string') this.keepPlaces(placesIn(value, '.'));
  }

  override get text(): string {
    return super.text;
  }

  override set text(text: string) {
    super.text = text;
    this.keepPlaces(placesIn(text, numberSymbols(localeOf(this)).point));
  }

  private keepPlaces(places: number): void {
    if (places === (this.places ?? 0)) return;
    this.willChange('shownText');
    this.places = places;
  }

  protected override adopt(given: unknown): Big | null {
    const value = super.adopt(given) as Big | null;
    const { scale, rounding } = this;
    if (value === null || scale === AUTO || (scale >= 0 && placesOf(value) <= scale)) return value;
    if (rounding === 'UNNECESSARY') throw new WrongValueException(this, say(TOO_PRECISE, scale));
    return new Big(roundDecimal(value, scale, rounding));
  }

  protected override parse(text: string): Big | null {
    const decimal = this.parseDecimal(text);
    return decimal === null ? null : new Big(decimal);
  }

  protected override print(value: unknown): string {
    if (this.format || !(value instanceof Big)) return super.print(value);
    const places = Math.max(placesOf(value), this.scale === AUTO ? (this.places ?? 0) : this.scale);
    return super.print(value, places > 0 ? `0.${'0'.repeat(places)}` : '0');
  }

  protected override isSame(one: unknown, other: unknown): boolean {
    return one instanceof Big && other instanceof Big ? one.eq(other) : one === other;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'value' && !this.isSame(previous, this.rawValue)) this.keepPlaces(0);
    if (name === 'scale' && this.rawValue !== null) this.storeProperty('value', this.adopt(this.rawValue));
  }
}
