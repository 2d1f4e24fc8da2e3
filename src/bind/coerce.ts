import { describe, UiException } from '../core/errors.js';
import { toFlag } from '../core/property.js';
import { toDecimal, toNumber, toText } from '../el/index.js';
import { isBig, isNumeric } from '../el/values.js';

const requiredNumbers = new WeakMap<object, ReadonlySet<unknown>>();

/** A field that a view model's constructor gives a number is typed `number`, and must not become null. */
export function noteFieldTypes(fresh: object): void {
  if (requiredNumbers.has(fresh.constructor)) return;
  const numeric = Object.entries(fresh).filter(([, value]) => isNumeric(value));
  requiredNumbers.set(fresh.constructor, new Set(numeric.map(([name]) => name)));
}

export function isRequiredNumber(base: unknown, key: unknown): boolean {
  return base instanceof Object && (requiredNumbers.get(base.constructor)?.has(key) ?? false);
}

function toDate(value: unknown): Date {
  const date = new Date(value as string);
  if (Number.isNaN(date.getTime())) throw new UiException(`Expected a date, but got ${describe(value)}.`);
  return date;
}

/** Converts what a component gives to the type of the value that a field has now. Other objects stay as they are. */
export function toTypeOf(present: unknown, given: unknown, isRequired = false): unknown {
  if (Array.isArray(given)) return present instanceof Set ? new Set(given) : given;
  const isSimple = given === null || typeof given !== 'object' || isBig(given);
  if (!isSimple) return given;
  if (typeof present === 'string') return given === null ? null : toText(given);
  if (typeof present === 'boolean') return given === null ? null : toFlag(given);
  if (!isNumeric(present) && !(present instanceof Date)) return given;
  let value: unknown = typeof given === 'string' ? given.trim() : given;
  if (value === null || value === '') {
    if (!isRequired) return null;
    value = 0;
  }
  if (present instanceof Date) return toDate(value);
  if (typeof present === 'number') return toNumber(value);
  const decimal = toDecimal(value);
  if (typeof present === 'bigint') return BigInt(decimal.round(0, 0).toFixed());
  // The application may have its own copy of big.js.
  return new (present.constructor as new (digits: string) => unknown)(decimal.toFixed());
}
