import { define } from '../../core/define.js';
import { say } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { compileDatePattern } from '../../format/date-pattern.js';
import { resolveDatePattern } from '../../format/date-styles.js';
import { FormatError } from '../../format/errors.js';
import { formatDate } from '../../format/format-date.js';
import { parseDate, parseWallClock } from '../../format/parse-date.js';
import { scanDate } from '../../format/scan-date.js';
import { InputElement } from '../input/input-element.js';
import { localeOf, patternRow, timeZoneOf } from '../input/regional.js';
import { NOT_A_DATE, NOT_A_TIME } from '../input/texts.js';
import { dateRulesOf, preference, RULES_ROW, type DateRules } from './date-rules.js';
import { addDateForms, DATE_ROWS, dateFor, instantFor, keptFields, type DateInput } from './date-values.js';

const EXAMPLE = { year: 2031, month: 12, day: 25, hour: 22, minute: 30 };
const YEAR_START = 'org.zkoss.web.preferred.2DigitYearStart';
const MOST_CHARACTERS = 200;
/** Leniency ends here. A 25th month is a day in the wrong place, and no wish for the year after next. */
const RANGES = Object.entries({
  M: [1, 12],
  d: [1, 31],
  H: [0, 23],
  h: [0, 23],
  K: [0, 23],
  k: [0, 24],
  m: [0, 59],
  s: [0, 59],
});

/** How strictly text is read. */
export type Strictness = 'lenient' | 'existing' | 'exact';

/** A field for an instant, written by a pattern, a locale and a time zone. */
export class DateTimeFormatInputElement extends define(InputElement, {
  defaults: { wantsChanges: true },
  properties: {
    ...DATE_ROWS,
    format: patternRow(
      "A pattern of Java's `SimpleDateFormat`, or a style: `short`, `medium`, `long`, `full` or two as in `long+short`.",
      'yyyy-MM-dd HH:mm',
      (format) => compileDatePattern(resolveDatePattern(format)),
    ),
    buttonVisible: prop.flag('Whether its button shows.', { default: true }),
    realFormat: prop.computed<string>('string', 'The pattern in use.', {
      wire: String,
      from: ['format', 'locale'],
    }),
    dateRules: RULES_ROW,
    fittingCols: prop.integer('How many characters its format needs.', {
      derived: true,
      internal: true,
      from: ['format', 'locale'],
    }),
  },
}) {
  override get value(): Date | null {
    this.checkUserError();
    return super.value;
  }

  override set value(value: DateInput | null) {
    this.assign(value);
  }

  override get wantsChanges(): boolean {
    return true;
  }

  override get realFormat(): string {
    return resolveDatePattern(this.format ?? 'medium', { locale: localeOf(this), kind: this.kind });
  }

  override get dateRules(): DateRules {
    return dateRulesOf(this);
  }

  override get fittingCols(): number {
    // A Chinese or Japanese character takes two columns.
    return this.example.replaceAll(/[\u3000-\ud7ff]/g, '__').length;
  }

  protected get kind(): 'date' | 'time' {
    return 'date';
  }

  protected get strictness(): Strictness {
    return 'lenient';
  }

  private get example(): string {
    return formatDate(EXAMPLE, this.realFormat, { locale: localeOf(this), timeZone: timeZoneOf(this) });
  }

  protected override adopt(given: unknown): Date | null {
    return dateFor(this, given);
  }

  protected override isSame(one: unknown, other: unknown): boolean {
    return (one as Date | null)?.getTime() === (other as Date | null)?.getTime();
  }

  protected override print(value: Date | null): string {
    return value
      ? formatDate(value, this.realFormat, { locale: localeOf(this), timeZone: timeZoneOf(this) })
      : '';
  }

  protected override parse(text: string): Date | null {
    if (text.trim() === '') return null;
    // The text may say less than the value does, as a year of two digits does.
    if (text === this.rawText) return this.rawValue as Date;
    for (const pattern of text.length > MOST_CHARACTERS ? [] : this.patternsFor(text)) {
      try {
        const date = this.read(text, pattern);
        if (date) return date;
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }
    throw new WrongValueException(this, say(this.kind === 'date' ? NOT_A_DATE : NOT_A_TIME, this.example));
  }

  /** The patterns to try on the user's text, in order. */
  protected patternsFor(_text: string): string[] {
    return [this.realFormat];
  }

  private read(text: string, pattern: string): Date | null {
    const { strictness } = this;
    const [present, timeZone] = [this.rawValue as Date | null, timeZoneOf(this)];
    const tokens = compileDatePattern(pattern);
    const has = (letters: string): boolean =>
      tokens.some((one) => typeof one !== 'string' && letters.includes(one.letter));
    // What the pattern leaves out stays as it was, but for what is finer than it shows.
    const defaults = {
      ...keptFields(present, timeZone),
      ...(has('HhKk') && { hour: 0, minute: 0, second: 0, millisecond: 0 }),
      ...(has('yML') && { day: 1 }),
      ...(has('y') && { month: 1 }),
      ...(!present && has('dML') && { year: new Date().getFullYear() }),
    };
    const twoDigitYearStart = preference(this, YEAR_START);
    const options = {
      locale: localeOf(this),
      timeZone,
      lenient: strictness !== 'exact',
      defaults,
      twoDigitYearStart,
    };
    const scanned = scanDate(text, tokens, options);
    const isInRange = RANGES.every(([letter, [min, max]]) => {
      const number = scanned?.values[letter] ?? min!;
      return number >= min! && number <= max!;
    });
    if (!scanned || !isInRange) return null;
    if (scanned.zone !== undefined) return parseDate(text, pattern, options);
    const clock = parseWallClock(text, pattern, options);
    if (strictness === 'existing' && clock.day !== (scanned.values.d ?? clock.day)) return null;
    return instantFor(clock, present, timeZone);
  }
}
addDateForms(DateTimeFormatInputElement);
