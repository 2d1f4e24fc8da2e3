// Browser code should import the single files, so that a number box does not load the date code.
export { dayPeriodNames, monthNames, weekdayNames } from './date-names.js';
export { compileDatePattern, type DateField, type DateToken } from './date-pattern.js';
export { type DateOptions, resolveDatePattern } from './date-styles.js';
export { type DecimalValue, roundDecimal, ROUNDING_MODES, type RoundingMode } from './decimal.js';
export { FormatError, PatternError } from './errors.js';
export { formatDate } from './format-date.js';
export { formatNumber } from './format-number.js';
export { toLanguageTag } from './locale.js';
export { formatMessage, type MessageOptions } from './message.js';
export type { NumberOptions } from './number-style.js';
export { numberStylePattern, numberSymbols } from './number-symbols.js';
export { type DateParseOptions, parseDate, parseWallClock } from './parse-date.js';
export { parseNumber } from './parse-number.js';
export { offsetAt, toInstant, toWallClock, zonedFormat } from './time-zone.js';
export { fromIsoText, isValidWallClock, toIsoText, type WallClock } from './wall-clock.js';
export { weekOfYear, weekRules } from './weeks.js';
