import { extent, nice, ticks, tickStep } from 'd3-array';
import { formatDate, formatNumber, offsetAt, zonedFormat } from '../../format/index.js';

export interface Scale {
  min: number;
  max: number;
  ticks: { value: number; text: string }[];
}

export interface TickOptions {
  locale: string;
  timeZone: string;
  pattern: string | null;
}

/** The range of some values, which is never a single point. */
function rangeOf(values: number[], margin: number): [number, number] {
  const [min = 0, max = 0] = extent(values);
  if (max - min > Math.abs(max) * 1e-12) return [min, max];
  return min === 0 ? [0, 1] : [min - margin, max + margin];
}

/** Round ends, and about `count` round steps between them. Whole values get whole steps. */
export function numberScale(values: number[], count: number, { locale, pattern }: TickOptions): Scale {
  const [low, high] = rangeOf(
    values,
    Math.max(Math.abs(values[0] ?? 0) / 10, Number(values.every(Number.isInteger))),
  );
  const wanted = Math.max(
    values.every(Number.isInteger) ? Math.min(count, high - low) : count,
    low < 0 && high > 0 ? 2 : 1,
  );
  const [min, max] = nice(low, high, wanted);
  const largest = Math.max(-min, max);
  const digits = Math.floor(Math.log10(largest)) - Math.floor(Math.log10(tickStep(min, max, wanted))) + 1;
  const format = new Intl.NumberFormat(locale, {
    notation:
      largest >= 1e15 || largest < 1e-5
        ? 'scientific'
        : largest >= 1e6 && digits < 5
          ? 'compact'
          : 'standard',
    maximumSignificantDigits: Math.min(Math.max(digits, 1), 21),
  });
  const textOf = (value: number): string =>
    pattern ? formatNumber(value, pattern, { locale }) : format.format(value);
  return { min, max, ticks: ticks(min, max, wanted).map((value) => ({ value, text: textOf(value || 0) })) };
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const MONTH = 30.44 * DAY;
const times = (unit: number, ...counts: number[]): number[] => counts.map((count) => count * unit);
const TIME_STEPS = [
  ...times(1, 1, 10, 100),
  ...times(SECOND, 1, 5, 15, 30),
  ...times(MINUTE, 1, 2, 5, 15, 30),
  ...times(HOUR, 1, 2, 3, 6, 12),
  ...times(DAY, 1, 2, 7, 14),
  ...times(MONTH, 1, 2, 3, 6),
];

/** Round readings of the clock, each written as if it were UTC. */
function clockTicks(from: number, to: number, step: number): number[] {
  const found: number[] = [];
  const months = Math.round(step / MONTH);
  const firstMonth = Math.floor((new Date(from).getUTCFullYear() * 12) / months) * months;
  for (let index = 0; ; index++) {
    const tick =
      step < MONTH
        ? (Math.floor(from / step) + index) * step
        : new Date(0).setUTCFullYear(0, firstMonth + index * months);
    if (!(tick <= to)) return found;
    if (tick >= from) found.push(tick);
  }
}

function timeParts(step: number, span: number): Intl.DateTimeFormatOptions {
  const day = { month: 'short', day: 'numeric' } as const;
  if (step >= 12 * MONTH) return { year: 'numeric' };
  if (step >= MONTH) return { month: 'short', year: 'numeric' };
  if (step >= DAY) return day;
  const seconds = { second: '2-digit', fractionalSecondDigits: step < SECOND ? 3 : undefined } as const;
  return { ...(span > DAY && day), hour: 'numeric', minute: '2-digit', ...(step < MINUTE && seconds) };
}

/** At most about `count` steps of the zone's clock and calendar. */
export function timeScale(
  values: number[],
  count: number,
  { locale, timeZone, pattern }: TickOptions,
): Scale {
  const [min, max] = rangeOf(values, HOUR);
  const least = (max - min) / count;
  const step =
    TIME_STEPS.find((one) => one >= least) ??
    Math.max(tickStep(0, (max - min) / MONTH / 12, count), 1) * 12 * MONTH;
  const offset = (time: number): number => offsetAt(new Date(time), timeZone);
  const format = zonedFormat(locale, timeZone, timeParts(step, max - min));
  const instants = clockTicks(min + offset(min), max + offset(max), step).map(
    (clock) => clock - offset(clock - offset(clock)),
  );
  const textOf = (value: number): string =>
    pattern ? formatDate(new Date(value), pattern, { locale, timeZone }) : format(new Date(value));
  return {
    min,
    max,
    ticks: (instants.length > 0 ? instants : [min]).map((value) => ({ value, text: textOf(value) })),
  };
}
