import { cached } from './cache.js';
import { intlFormat, monthNames } from './date-names.js';
import { DEFAULT_LOCALE } from './locale.js';

type Style = 'short' | 'medium' | 'long' | 'full';

export interface DateOptions {
  /** `de-CH` or `de_CH`. The default is `en-US`. */
  readonly locale?: string;
  /** An IANA name, or an offset such as `GMT+8`. The default is the system's. */
  readonly timeZone?: string;
  /** What a lone style such as `short` stands for. The default is `date`. */
  readonly kind?: 'date' | 'time';
}

const STYLES = /^(short|medium|long|full)(?:\s*\+\s*(short|medium|long|full))?$/;
// Every field has one digit, so that padding shows.
const SAMPLE = Date.UTC(2033, 1, 3, 4, 5, 6);
const HOUR_LETTERS = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

/**
 * The pattern for a style (`short`) or a date and a time style (`long+short`). A pattern is given back as it is.
 * Engines differ in their styles, so a server should send the browser the pattern.
 */
export function resolveDatePattern(format: string, options: DateOptions = {}): string {
  const match = STYLES.exec(format);
  if (!match) return format;
  const [first = '', second = ''] = match.slice(1) as (Style | undefined)[];
  const locale = options.locale ?? DEFAULT_LOCALE;
  return options.kind === 'time' && !second ? patternOf(locale, '', first) : patternOf(locale, first, second);
}

const patternOf = cached((locale: string, date: Style | '', time: Style | ''): string => {
  const format = intlFormat(locale, { dateStyle: date || undefined, timeStyle: time || undefined });
  const hour = HOUR_LETTERS[format.resolvedOptions().hourCycle ?? 'h23'];
  const letters = ({ type, value }: Intl.DateTimeFormatPart): string => {
    switch (type) {
      case 'era':
        return 'G';
      case 'year':
        return value.length === 2 ? 'yy' : 'yyyy';
      case 'month':
        if (/^\d+$/.test(value)) return 'M'.repeat(value.length);
        return value === monthNames(locale, 'long', 'inDate')[1] ? 'MMMM' : 'MMM';
      case 'weekday':
        return 'EEEE';
      case 'day':
      case 'minute':
      case 'second':
        return type.charAt(0).repeat(value.length);
      case 'hour':
        return hour.repeat(value.length);
      case 'dayPeriod':
        return 'a';
      case 'timeZoneName':
        return time === 'full' ? 'zzzz' : 'z';
      default:
        return value
          .replaceAll(/\s/g, ' ')
          .replaceAll("'", "''")
          .replace(/[a-z].*[a-z]|[a-z]/i, "'$&'");
    }
  };
  return format.formatToParts(SAMPLE).map(letters).join('');
});
