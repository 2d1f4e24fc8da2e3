import { describe, UiException } from '../core/errors.js';
import type { ComparisonOperator } from './ast.js';
import { toBoolean, toDecimal, toNumber, toNumeric, toText } from './coerce.js';
import { callIfPresent, isBig, isList, isNumeric, itemAt, MapEntry } from './values.js';

/** The `==` operator, which coerces: `1 == '1'`. */
function looselyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  if (isNumeric(a) || isNumeric(b)) return compareNumbers(a, b) === 0;
  if (typeof a === 'boolean' || typeof b === 'boolean') return toBoolean(a) === toBoolean(b);
  if (typeof a === 'string' || typeof b === 'string') return toText(a) === toText(b);
  return equal(a, b);
}

/**
 * Java's `equals`. Numbers, dates and collections go by their content. Any other object, a plain one too, is
 * equal only to itself unless it has an `equals` method.
 */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  if (isNumeric(a)) return isNumeric(b) && compareNumbers(a, b) === 0;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  const answer = callIfPresent(a, 'equals', b);
  if (answer !== undefined) return answer === true;
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (a instanceof MapEntry) return b instanceof MapEntry && equal(a.key, b.key) && equal(a.value, b.value);
  if (a instanceof Set) return b instanceof Set && a.size === b.size && [...a].every((item) => b.has(item));
  if (a instanceof Map) {
    if (!(b instanceof Map) || a.size !== b.size) return false;
    return [...a].every(([key, value]) => b.has(key) && equal(value, b.get(key)));
  }
  if (isList(a) && isList(b) && a.length === b.length) {
    for (let index = 0; index < a.length; index++) {
      if (!equal(itemAt(a, index), itemAt(b, index))) return false;
    }
    return true;
  }
  // The calendar dates of @internationalized/date have `compare` but no `equals`.
  return 'calendar' in a && a.constructor === b.constructor && callIfPresent(a, 'compare', b) === 0;
}

/** Negative, zero or positive. */
export function compare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (isNumeric(a) || isNumeric(b)) return compareNumbers(a, b);
  if (typeof a === 'string' || typeof b === 'string') return order(toText(a), toText(b));
  if (typeof a === 'boolean' && typeof b === 'boolean') return a ? 1 : -1;
  if (a instanceof Date && b instanceof Date) return order(a.getTime(), b.getTime());
  const answer = a == null ? null : (callIfPresent(a, 'compareTo', b) ?? callIfPresent(a, 'compare', b));
  if (typeof answer === 'number') return answer;
  throw new UiException(`There is no order between ${describe(a)} and ${describe(b)}.`);
}

function compareNumbers(left: unknown, right: unknown): number {
  const a = toNumeric(left);
  const b = toNumeric(right);
  if (!isBig(a) && !isBig(b)) return order(a, b);
  const unbounded = [a, b].some((each) => typeof each === 'number' && !Number.isFinite(each));
  return unbounded ? order(toNumber(a), toNumber(b)) : toDecimal(left).cmp(toDecimal(right));
}

function order<T extends string | number | bigint>(a: T, b: T): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a >= b ? 0 : NaN;
}

export const COMPARISONS: Record<ComparisonOperator, (a: unknown, b: unknown) => boolean> = {
  '==': looselyEqual,
  '!=': (a, b) => !looselyEqual(a, b),
  '<': (a, b) => a != null && b != null && compare(a, b) < 0,
  '>': (a, b) => a != null && b != null && compare(a, b) > 0,
  '<=': (a, b) => a === b || (a != null && b != null && compare(a, b) <= 0),
  '>=': (a, b) => a === b || (a != null && b != null && compare(a, b) >= 0),
};
