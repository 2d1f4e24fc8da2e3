import { define } from '../../core/define.js';
import { asIs, prop } from '../../core/property.js';
import { constraintRow, simple, SimpleSpinnerConstraint } from '../input/constraint.js';
import { NumberInputElement } from '../input/number-input.js';
import { localeOf } from '../input/regional.js';
import { STEP_TEXTS } from './texts.js';

/** What the browser needs to take a step without the server. */
type StepRules = { format: string | null; locale: string; min: number | null; max: number | null };

/** A number field with buttons that step it. */
export class SpinnerElement extends define(NumberInputElement, {
  view: 'stepper',
  texts: STEP_TEXTS,
  properties: {
    constraint: constraintRow(SimpleSpinnerConstraint),
    buttonVisible: prop.flag('Whether its buttons show.', { default: true }),
    stepRules: prop.computed<StepRules>('object', 'Its format and limits.', {
      internal: true,
      wire: asIs,
      from: ['format', 'locale', 'constraint'],
    }),
  },
}) {
  override get stepRules(): StepRules {
    const constraint = simple(this.constraint);
    const limit = (side: 'min' | 'max', bySign: boolean | undefined): number | null => {
      const given = constraint?.limit('numbers', side);
      return given ? Number(given) : bySign ? 0 : null;
    };
    return {
      format: this.format,
      locale: localeOf(this),
      min: limit('min', constraint?.has('no negative')),
      max: limit('max', constraint?.has('no positive')),
    };
  }
}
