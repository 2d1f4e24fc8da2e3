import { define } from '../../core/define.js';
import { didYouMean } from '../../core/errors.js';
import { say } from '../../core/message.js';
import { expected, prop, toInteger, toNumber, type Property } from '../../core/property.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { ROUNDING_MODES, roundDecimal, type DecimalValue, type RoundingMode } from '../../format/decimal.js';
import { FormatError } from '../../format/errors.js';
import { formatNumber } from '../../format/format-number.js';
import { numberStyle, PLAIN_PATTERN } from '../../format/number-style.js';
import { parseNumber } from '../../format/parse-number.js';
import { simple } from './constraint.js';
import { InputElement } from './input-element.js';
import { LOCALE, localeOf, patternRow } from './regional.js';
import { NOT_A_NUMBER, NOT_AN_INTEGER, OUT_OF_RANGE } from './texts.js';

/** Longer text is no number that anyone means, and would be slow to work with. */
const MOST_CHARACTERS = 1000;

const roundingMode: Property<number, number | RoundingMode> = {
  ...prop.integer(
    'How it rounds: a name such as `HALF_UP`, which it holds as the number that Java has for it.',
    {
      default: ROUNDING_MODES.indexOf('HALF_EVEN'),
      wire: false,
      samples: ['UP'],
    },
  ),
  coerce(given) {
    if (/^\d+$/.test(String(given))) return toInteger(given, { max: ROUNDING_MODES.length - 1 });
    const name = String(given).toUpperCase().replace('ROUND_', '');
    const index = ROUNDING_MODES.indexOf(name as RoundingMode);
    if (index < 0) throw expected('a rounding mode', given, didYouMean(name, ROUNDING_MODES));
    return index;
  },
};

/** A field for a number, written by a pattern and a locale. */
export class NumberInputElement extends define(InputElement, {
  defaults: { cols: 11, wantsChanges: true },
  properties: {
    format: patternRow("A pattern of Java's `DecimalFormat`, such as `#,##0.00`.", '#,##0.00', (pattern) =>
      numberStyle(pattern, {}),
    ),
    locale: LOCALE,
    roundingMode,
  },
}) {
  override get wantsChanges(): boolean {
    return true;
  }

  // An iPhone's number pads have no minus.
  override get keypad(): string | null {
    const constraint = simple(this.constraint);
    const isUnsigned =
      constraint?.has('no negative') || Number(constraint?.limit('numbers', 'min') ?? -1) >= 0;
    return isUnsigned ? (this.isWhole ? 'numeric' : 'decimal') : null;
  }

  /** The value without its fraction, or 0 for none. */
  intValue(): number {
    return Math.trunc(this.doubleValue());
  }

  shortValue(): number {
    return this.intValue();
  }

  longValue(): bigint {
    return BigInt(roundDecimal((this.getProperty('value') as DecimalValue | null) ?? 0, 0, 'DOWN'));
  }

  doubleValue(): number {
    return Number(this.getProperty('value'));
  }

  protected get isWhole(): boolean {
    return this.table.property('value')?.kind === 'integer';
  }

  protected get pattern(): string {
    return this.format ?? PLAIN_PATTERN;
  }

  protected get rounding(): RoundingMode {
    return ROUNDING_MODES[this.roundingMode]!;
  }

  protected override print(value: unknown, pattern = this.pattern): string {
    if (value === null) return '';
    const rounding = this.rounding === 'UNNECESSARY' ? 'HALF_EVEN' : this.rounding;
    return formatNumber(value as DecimalValue, pattern, { locale: localeOf(this), rounding });
  }

  protected override parse(text: string): unknown {
    const exact = this.isWhole ? this.parseWhole(text, 32) : this.parseDecimal(text);
    if (exact === null) return null;
    if (!Number.isFinite(Number(exact))) throw this.notANumber();
    return Number(exact);
  }

  /** The user's text as exact decimal text; null if it is blank. */
  protected parseDecimal(text: string): string | null {
    if (text.trim() === '') return null;
    if (text.length > MOST_CHARACTERS) throw this.notANumber();
    try {
      return parseNumber(text, this.pattern, { locale: localeOf(this) });
    } catch (error) {
      throw error instanceof FormatError ? this.notANumber() : error;
    }
  }

  /** Reads a whole number that fits in so many bits. */
  protected parseWhole(text: string, bits: number): bigint | null {
    const decimal = this.parseDecimal(text);
    if (decimal === null) return null;
    if (decimal.includes('.')) throw this.notANumber();
    const [number, limit] = [BigInt(decimal), 1n << BigInt(bits - 1)];
    if (number >= -limit && number < limit) return number;
    throw new WrongValueException(this, say(OUT_OF_RANGE, this.print(-limit), this.print(limit - 1n)));
  }

  private notANumber(): WrongValueException {
    const message = this.isWhole ? say(NOT_AN_INTEGER) : say(NOT_A_NUMBER, this.print('1234.5'));
    return new WrongValueException(this, message);
  }
}

/** Gives a field whose `value` is `INT_VALUE` or `DOUBLE_VALUE` the accessors that check it. */
export function addCheckedValue(type: { prototype: NumberInputElement }): void {
  Object.defineProperty(type.prototype, 'value', {
    configurable: true,
    get(this: NumberInputElement) {
      this.checkUserError();
      return this.rawValue;
    },
    set(this: NumberInputElement, value: unknown) {
      this.assign(value);
    },
  });
}

export const NUMBER_VALUE = { wire: false, savesOn: 'onChange', samples: [4] } as const;

export const INT_VALUE = prop.optionalInteger('The number; null while it is empty.', {
  ...NUMBER_VALUE,
  min: -(2 ** 31),
  max: 2 ** 31 - 1,
});

export const DOUBLE_VALUE = prop.object<number, number | string>(
  'number | null',
  'The number; null while it is empty.',
  {
    ...NUMBER_VALUE,
    coerce: (given) => (String(given).trim() === '' ? null : toNumber(given)),
  },
);
