import { prop, toText, type Property, type PropertyOptions } from '../../core/property.js';
import type { Json } from '../../protocol/messages.js';
import { toColor, toMeasure } from './checks.js';

// Rows for the tables of shapes.

/** A number, which text may give with `px` or an angle's unit. */
export function measure(
  description: string,
  options: PropertyOptions<number> = {},
): Property<number, number | string> {
  const row = prop.number(description, options);
  return { ...row, coerce: (value) => (toText(value).trim() ? toMeasure(value) : row.default) };
}

export function color(description: string): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => (toText(value).trim() ? toColor(value) : null);
  return { ...prop.optionalText(description, { samples: ['teal'] }), coerce };
}

/** Text, or a list that stands for it. It is checked when set, and the browser gets it parsed. */
export function parsed(
  description: string,
  parse: (value: string) => Json,
  options: PropertyOptions<string | null> = {},
): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => {
    const text = Array.isArray(value) ? value.flat().join(' ') : toText(value);
    if (!text.trim()) return null;
    parse(text);
    return text;
  };
  return { ...prop.optionalText(description, { wire: (text) => parse(text!), ...options }), coerce };
}
