// For the server. Browser code imports the single files, so that a number box does not load the date code.
export { resolveDatePattern } from './date-styles.js';
export { roundDecimal, ROUNDING_MODES, type RoundingMode } from './decimal.js';
export { FormatError, PatternError } from './errors.js';
export { formatDate } from './format-date.js';
export { formatNumber } from './format-number.js';
export { toLanguageTag } from './locale.js';
export { formatMessage } from './message.js';
export { parseDate, parseWallClock } from './parse-date.js';
export { parseNumber } from './parse-number.js';
export { offsetAt, toInstant, toWallClock, zonedFormat } from './time-zone.js';
export { fromIsoText, toIsoText, type WallClock } from './wall-clock.js';
