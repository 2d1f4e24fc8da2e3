import colorNames from 'color-name';
import { didYouMean } from '../../core/errors.js';
import { expected, toText } from '../../core/property.js';
import { numberOf } from '../scene/values.js';

// What the attributes of shapes take, in markup and in rules alike.

export const CHOICES = {
  fillStyle: ['color', 'linear-gradient', 'radial-gradient'],
  lineCap: ['butt', 'round', 'square'],
  lineJoin: ['miter', 'round', 'bevel'],
  textAnchor: ['start', 'middle', 'end'],
  textBaseline: ['top', 'middle', 'bottom'],
  fontStyle: ['normal', 'bold', 'italic', 'italic bold', 'bold italic', 'oblique'],
} as const;

const COLOR =
  /^(none|transparent|currentcolor|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch|color|color-mix|light-dark|var)\([\w\s.,%/#()+-]+\))$/i;

export function toColor(value: unknown): string {
  const text = toText(value).trim();
  if (COLOR.test(text) || Object.hasOwn(colorNames, text.toLowerCase())) return text;
  throw expected('a colour', value, didYouMean(text, Object.keys(colorNames)));
}

/** A length or an angle, with or without its unit. */
export function toMeasure(value: unknown): number {
  const number = numberOf(value);
  if (!Number.isFinite(number)) throw expected('a number', value);
  return number;
}

/** The parts of a list, or of text that separates them by commas or spaces outside brackets. */
function partsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flat();
  return toText(value).match(/(?:[^\s,()]|\((?:[^()]|\([^()]*\))*\))+/g) ?? [];
}

export const toNumbers = (value: unknown): number[] => partsOf(value).map(toMeasure);

export function toPoints(value: unknown): number[] {
  const numbers = toNumbers(value);
  if (numbers.length % 2) throw expected('pairs of x and y', toText(value));
  return numbers;
}

export function toPoint(value: unknown): number[] {
  const [x, y = x, ...rest] = toNumbers(value);
  if (y === undefined || rest.length > 0) throw expected('x and y, or one number for both', toText(value));
  return [x!, y];
}

export function toColorStops(value: unknown): (number | string)[] {
  const parts = partsOf(value);
  const stops = parts.map((part, index) => (index % 2 ? toColor(part) : numberOf(part)));
  if (stops.length % 2 || stops.some((stop) => typeof stop === 'number' && !(stop >= 0 && stop <= 1)))
    throw expected('offsets from 0 to 1 and colours in turn, such as "0, red, 1, yellow"', toText(value));
  return stops;
}

export function toPathData(value: unknown): string {
  const text = toText(value).trim();
  if (!/^m[mlhvcsqtaze\d\s.,+-]*$/i.test(text))
    throw expected('SVG path data, such as "M 0 0 L 10 10"', value);
  return text;
}

export function toColors(value: unknown): string[] {
  const colors = partsOf(value).map(toColor);
  if (colors.length === 0) throw expected('one or more colours', value);
  return colors;
}
