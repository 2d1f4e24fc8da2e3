import type { VNode } from 'preact';
import type { WidgetOf } from '../../client/widget.js';
import { dayPeriodNames } from '../../format/date-names.js';
import { compileDatePattern, isNumericField } from '../../format/date-pattern.js';
import { drawField } from '../input/field.client.js';
import { stepping, type Step } from '../spinner/steps.client.js';
import { nowOf } from './days.client.js';
import { preview } from './preview.client.js';
import type { Timebox } from './timebox.js';

const RANGES: Record<string, [first: number, count: number]> = {
  H: [0, 24],
  k: [1, 24],
  K: [0, 12],
  h: [1, 12],
  m: [0, 60],
  s: [0, 60],
  S: [0, 1000],
};

/** Steps the number or the AM or PM that the caret is at. It works on the text, so also on what was just typed. */
function stepperFor(widget: WidgetOf<Timebox>): Step {
  const { realFormat, dateRules } = widget.props;
  return ({ value: text, selectionStart }, count) => {
    if (!text.trim()) return [preview(nowOf(dateRules), realFormat, dateRules.locale) ?? '', 0, 0];
    const periods = dayPeriodNames(dateRules.locale);
    const fields = compileDatePattern(realFormat).filter(isNumericField);
    const parts = [...text.matchAll(/\d+/g)].flatMap(({ 0: digits, index }, place) => {
      const field = fields[place];
      const [first, size] = RANGES[field?.letter ?? ''] ?? [];
      if (!size) return [];
      const number = first! + ((((Number(digits) - first! + count) % size) + size) % size);
      return { start: index, end: index + digits.length, next: String(number).padStart(field!.count, '0') };
    });
    for (const [index, period] of periods.entries()) {
      const start = text.toLowerCase().indexOf(period.toLowerCase());
      if (start >= 0) parts.push({ start, end: start + period.length, next: periods[1 - index]! });
    }
    parts.sort((a, b) => a.start - b.start);
    const part = parts.findLast(({ start }) => start <= selectionStart!) ?? parts[0];
    if (!part) return [text];
    return [
      text.slice(0, part.start) + part.next + text.slice(part.end),
      part.start,
      part.start + part.next.length,
    ];
  };
}

export default function TimeboxView(widget: WidgetOf<Timebox>): VNode {
  const { cols, fittingCols } = widget.props;
  const { inputAttributes, buttons } = stepping(widget, stepperFor(widget));
  return drawField(widget, { buttons, inputAttributes: { ...inputAttributes, size: cols || fittingCols } });
}
