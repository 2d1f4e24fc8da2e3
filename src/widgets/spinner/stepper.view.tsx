import type { VNode } from 'preact';
import type { WidgetOf } from '../../client/widget.js';
import { FormatError } from '../../format/errors.js';
import { formatNumber } from '../../format/format-number.js';
import { PLAIN_PATTERN } from '../../format/number-style.js';
import { parseNumber } from '../../format/parse-number.js';
import { drawField } from '../input/field.client.js';
import type { Spinner } from './spinner.js';
import { stepping } from './steps.client.js';

export default function StepperView(widget: WidgetOf<Spinner>): VNode {
  const { step, stepRules, shownText } = widget.props;
  const { format, locale, min, max } = stepRules;
  const pattern = format ?? PLAIN_PATTERN;
  const read = (text: string): number | null => {
    try {
      return Number(parseNumber(text, pattern, { locale }));
    } catch (error) {
      if (error instanceof FormatError) return null;
      throw error;
    }
  };

  const { inputAttributes, buttons } = stepping(widget, ({ value: text }, count) => {
    const number = read(text);
    // What is no number stays, for the user to mend.
    if (number === null && text.trim()) return [text];
    // Rounded to the digits that both are sure of, or 0.1 + 0.2 would show its error.
    const size = Math.max(Math.abs(number ?? 0), Math.abs(count * step), 1);
    const sum = Number(
      ((number ?? 0) + count * step).toFixed(Math.max(13 - Math.floor(Math.log10(size)), 0)),
    );
    const limited = Math.min(Math.max(sum, min ?? -Infinity), max ?? Infinity);
    return [formatNumber(limited, pattern, { locale })];
  });

  return drawField(widget, {
    buttons,
    inputAttributes: {
      ...inputAttributes,
      role: 'spinbutton',
      'aria-valuenow': read(shownText) ?? undefined,
      'aria-valuemin': min ?? undefined,
      'aria-valuemax': max ?? undefined,
    },
  });
}
