import type { Component } from '../../core/component.js';
import { expected, prop, type Property } from '../../core/property.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { cached } from '../../format/cache.js';
import { toInstant } from '../../format/time-zone.js';
import { fromIsoText } from '../../format/wall-clock.js';
import { problemWith } from './constraint-check.js';
import { readRules, wholeMatch, type Keyword, type Rule } from './constraint-rules.js';

export interface Constraint {
  /** Throws a `WrongValueException` if the value is not acceptable. */
  validate(component: Component, value: unknown): void;
}

/** A constraint that shows its messages itself, in place of the error box. */
export interface CustomConstraint extends Constraint {
  /** The exception is null when the value is right. */
  showCustomError(component: Component, exception: WrongValueException | null): void;
}

const FLAGS: [flag: number, keyword: Keyword][] = [
  [0x100, 'no empty'],
  [0x1, 'no positive'],
  [0x2, 'no negative'],
  [0x4, 'no zero'],
  [0x1, 'no future'],
  [0x2, 'no past'],
  [0x4, 'no today'],
  [0x200, 'strict'],
  [0x400, 'server'],
];

/** The constraint that text such as `no empty, no negative: Too low` stands for. It never changes, so fields share it. */
export class SimpleConstraint implements Constraint {
  static readonly NO_POSITIVE = 0x1;
  static readonly NO_NEGATIVE = 0x2;
  static readonly NO_ZERO = 0x4;
  static readonly NO_FUTURE = 0x1;
  static readonly NO_PAST = 0x2;
  static readonly NO_TODAY = 0x4;
  static readonly NO_EMPTY = 0x100;
  static readonly STRICT = 0x200;
  static readonly SERVER = 0x400;

  /** @internal */ readonly rules: readonly Rule[];
  private readonly text: string;

  /** Takes a constraint's text, a sum of the flags, or a pattern. The message is for rules that have none. */
  constructor(rules: string | number | RegExp, message?: string | null) {
    let made: Rule[];
    if (typeof rules === 'string') made = readRules(rules);
    else if (rules instanceof RegExp)
      made = [{ kind: 'pattern', pattern: wholeMatch(rules.source, rules.flags) }];
    else made = FLAGS.filter(([flag]) => rules & flag).map(([, kind]) => ({ kind }));
    this.rules = made.map((rule) => ({ ...rule, message: rule.message || (message ?? undefined) }));
    this.text = typeof rules === 'number' ? made.map(({ kind }) => kind).join(', ') : String(rules);
  }

  static getInstance(text: string): SimpleConstraint {
    return new this(text);
  }

  validate(component: Component | null, value: unknown): void {
    for (const rule of this.rules) {
      const problem = problemWith(value, rule, this.rules, component);
      if (problem) throw new WrongValueException(component, rule.message ?? problem);
    }
  }

  getFlags(): number {
    return FLAGS.reduce((sum, [flag, keyword]) => (this.has(keyword) ? sum | flag : sum), 0);
  }

  toString(): string {
    return this.text;
  }

  /** @internal */
  has(keyword: Keyword): boolean {
    return this.rules.some(({ kind }) => kind === keyword);
  }

  /** @internal The tightest of its limits of one kind. */
  limit(kind: 'numbers' | 'days' | 'times', side: 'min' | 'max'): string | null {
    const limits = this.rules.flatMap((rule) => (rule.kind === kind && rule[side]) || []);
    limits.sort(kind === 'numbers' ? (a, b) => Number(a) - Number(b) : undefined);
    return limits.at(side === 'min' ? -1 : 0) ?? null;
  }
}

/** The constraint of a spinner. */
export class SimpleSpinnerConstraint extends SimpleConstraint {
  getMin(): number | null {
    return numberOf(this.limit('numbers', 'min'));
  }

  getMax(): number | null {
    return numberOf(this.limit('numbers', 'max'));
  }
}

/** The constraint of a datebox or a calendar. */
export class SimpleDateConstraint extends SimpleConstraint {
  /** The start of the first day that it allows. The zone is by default the system's. */
  getBeginDate(timeZone?: string): Date | null {
    return startOf(this.limit('days', 'min'), timeZone);
  }

  /** The start of the last day that it allows. */
  getEndDate(timeZone?: string): Date | null {
    return startOf(this.limit('days', 'max'), timeZone);
  }
}

const numberOf = (text: string | null): number | null => (text === null ? null : Number(text));
const startOf = (day: string | null, timeZone?: string): Date | null =>
  day === null ? null : toInstant(fromIsoText(day), timeZone);

export const simple = (constraint: Constraint | null): SimpleConstraint | null =>
  constraint instanceof SimpleConstraint ? constraint : null;

export const custom = (constraint: Constraint | null): CustomConstraint | null =>
  constraint && 'showCustomError' in constraint ? (constraint as CustomConstraint) : null;

/** Runs a constraint. A refusal that names no component is given this one. */
export function enforce(constraint: Constraint | null, component: Component, value: unknown): void {
  try {
    constraint?.validate(component, value);
  } catch (error) {
    const isUnplaced = error instanceof WrongValueException && !error.component && !('exceptions' in error);
    throw isUnplaced ? new WrongValueException(component, error.reason) : error;
  }
}

type ConstraintInput = Constraint | Constraint['validate'] | RegExp | string | null | undefined;

/** The row of a `constraint` property, which turns text into a constraint of that class. */
export function constraintRow(type = SimpleConstraint): Property<Constraint | null, ConstraintInput> {
  const fromText = cached((text: string) => new type(text));
  return prop.object<Constraint, ConstraintInput>(
    'Constraint | string',
    'What it accepts, such as `no empty` or `/\\d+/: Digits only`.',
    {
      samples: ['no empty'],
      coerce(given) {
        if (typeof given === 'string') return given.trim() ? fromText(given) : null;
        if (given instanceof RegExp) return new type(given);
        if (typeof given === 'function') return { validate: given };
        if (typeof given.validate === 'function') return given;
        throw expected("a constraint's text, or an object with validate()", given);
      },
    },
  );
}
