import type { Component } from '../core/component.js';
import { describe, located, UiException } from '../core/errors.js';
import { toText } from '../el/index.js';
import { isNumeric } from '../el/values.js';
import { formatDate, formatNumber, parseDate, parseNumber } from '../format/index.js';
import { binderAround } from './binder.js';
import type { Call } from './call.js';
import { BindContext } from './context.js';
import { partNamedBy } from './named-parts.js';
import type { Rule } from './plan.js';
import { BindingScope } from './variables.js';

/** What a converter returns to leave the component, or the view model, as it is. */
export const IGNORED_VALUE: unique symbol = Symbol.for('zelkova.ignoredValue');

/** Translates between what a component shows and what the view model holds. */
export interface Converter<Shown = unknown, Held = unknown> {
  coerceToUi(value: Held, component: Component, context: BindContext): Shown | null | typeof IGNORED_VALUE;
  /** Needed only where the binding saves. */
  coerceToBean?(value: Shown, component: Component, context: BindContext): Held | null | typeof IGNORED_VALUE;
}

export const Converter = { IGNORED_VALUE } as const;

function formatOf({ args }: BindContext): string {
  if (args.format == null) throw new UiException("This converter needs a pattern. Add format='…'.");
  return toText(args.format);
}

function optionsOf({ args, desktop: { session } }: BindContext): { locale: string; timeZone: string } {
  return {
    locale: toText(args.locale ?? session.locale),
    timeZone: toText(args.timezone ?? session.timeZone),
  };
}

const formattedNumber: Converter = {
  coerceToUi(value, _component, context) {
    const format = formatOf(context);
    if (value == null) return null;
    if (!isNumeric(value)) throw new UiException(`formattedNumber takes a number, not ${describe(value)}.`);
    return formatNumber(value, format, optionsOf(context));
  },
  coerceToBean(value, _component, context) {
    if (!toText(value).trim()) return null;
    const digits = parseNumber(toText(value), formatOf(context), optionsOf(context));
    // Digits that a float would lose stay text, for the field's own type to take.
    return digits.replaceAll(/\D/g, '').length > 15 ? digits : Number(digits);
  },
};

const formatted = (kind: 'date' | 'time'): Converter => ({
  coerceToUi(value, _component, context) {
    const format = formatOf(context);
    if (value == null) return null;
    if (!(value instanceof Date))
      throw new UiException(`This converter takes a Date, not ${describe(value)}.`);
    return formatDate(value, format, { ...optionsOf(context), kind });
  },
  coerceToBean: (value, _component, context) =>
    toText(value).trim()
      ? parseDate(toText(value), formatOf(context), { ...optionsOf(context), kind })
      : null,
});

const BUILT_IN = new Map<unknown, Converter>(
  Object.entries({ Number: formattedNumber, Date: formatted('date'), Time: formatted('time') }).flatMap(
    ([kind, converter]) => [
      [`formatted${kind}`, converter],
      [`formated${kind}`, converter],
    ],
  ),
);

export const isBuiltInConverter = (name: string): boolean => BUILT_IN.has(name);

function convert(component: Component, call: Call, method: keyof Converter, value: unknown): unknown {
  const scope = new BindingScope(component, call.definition);
  try {
    const named = call.expression.evaluate(scope);
    const converter = (BUILT_IN.get(named) ??
      partNamedBy(call, scope, named, 'org.zkoss.bind.appConverters')) as Converter | null;
    if (converter === null && typeof named === 'string') return value;
    if (typeof converter?.[method] !== 'function')
      throw new UiException(
        `@converter needs an object with ${method}(), and ${describe(converter)} has none.`,
      );
    const context = new BindContext(binderAround(component)!, component, call.arguments(scope));
    return converter[method](value, component, context) ?? null;
  } catch (error) {
    throw located(error, call.location);
  }
}

export function toUi(component: Component, { attribute: { converter } }: Rule, value: unknown): unknown {
  return converter ? convert(component, converter, 'coerceToUi', value) : value;
}

export function toBean(component: Component, { attribute: { converter } }: Rule, value: unknown): unknown {
  return converter ? convert(component, converter, 'coerceToBean', value) : value;
}
