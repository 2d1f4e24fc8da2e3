import { define } from '../../core/define.js';
import { STEP_TEXTS } from '../spinner/texts.js';
import { DateTimeFormatInputElement } from './date-input.js';

export class Timebox extends define(DateTimeFormatInputElement, {
  tag: 'timebox',
  description: 'A field for a time of day. The arrow keys step the part that the caret is in.',
  texts: STEP_TEXTS,
}) {
  protected override get kind(): 'time' {
    return 'time';
  }

  protected override patternsFor(text: string): string[] {
    const digits = /^\s*(\d{3,4})\s*$/.exec(text)?.[1];
    if (digits && !/[Hh]m/.test(this.realFormat)) return [digits.length === 3 ? 'Hmm' : 'HHmm'];
    return [this.realFormat, 'H:mm:ss', 'h:mm a', 'h a'];
  }
}
