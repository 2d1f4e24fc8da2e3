import Big from 'big.js';
import type { Component } from '../../core/component.js';
import { say } from '../../core/message.js';
import { formatDate } from '../../format/format-date.js';
import { formatNumber } from '../../format/format-number.js';
import { toWallClock } from '../../format/time-zone.js';
import { fromIsoText, toIsoText } from '../../format/wall-clock.js';
import type { Rule } from './constraint-rules.js';
import { matchesInTime } from './match-in-time.js';
import { localeOf, timeZoneOf } from './regional.js';
import * as texts from './texts.js';

type Subject = Component & { isListed?(text: string): boolean };

function textProblem(rule: Rule, text: string, component: Subject | null): string | null {
  if (rule.kind === 'no empty' && !text.trim()) return say(texts.EMPTY);
  if (rule.kind === 'pattern' && !matchesInTime(rule.pattern, text)) return say(texts.MISMATCH);
  if (rule.kind === 'strict' && text && component?.isListed?.(text) === false) return say(texts.NOT_LISTED);
  return null;
}

function numberProblem(rule: Rule, number: Big, rules: readonly Rule[], locale: string): string | null {
  const has = (kind: Rule['kind']): boolean => rules.some((one) => one.kind === kind);
  if (rule.kind === ['no negative', 'no zero', 'no positive'][number.cmp(0) + 1]) {
    // The message says what all the rules about the sign leave.
    if (!has('no zero')) return say(rule.kind === 'no negative' ? texts.TOO_SMALL : texts.TOO_LARGE, 0);
    return say(
      has('no negative') ? texts.NOT_POSITIVE : has('no positive') ? texts.NOT_NEGATIVE : texts.ZERO,
    );
  }
  if (rule.kind !== 'numbers') return null;
  const { min, max } = rule;
  if (!(min && number.lt(min)) && !(max && number.gt(max))) return null;
  const limits = [min, max].flatMap((limit) => (limit ? formatNumber(limit, '', { locale }) : []));
  return say(min && max ? texts.OUT_OF_RANGE : min ? texts.TOO_SMALL : texts.TOO_LARGE, ...limits);
}

function dateProblem(rule: Rule, date: Date, component: Component | null): string | null {
  const isoOf = (instant: Date): string => toIsoText(toWallClock(instant, timeZoneOf(component)));
  const [day, today] = [isoOf(date).slice(0, 10), isoOf(new Date()).slice(0, 10)];
  if (rule.kind === 'no past' && day < today) return say(texts.PAST);
  if (rule.kind === 'no future' && day > today) return say(texts.FUTURE);
  if (rule.kind === 'no today' && day === today) return say(texts.TODAY);
  if (rule.kind !== 'days' && rule.kind !== 'times') return null;
  const { min, max } = rule;
  const given = rule.kind === 'days' ? day : isoOf(date).slice(11, 19);
  if (!(min && given < min) && !(max && given > max)) return null;
  const options = { locale: localeOf(component), kind: rule.kind === 'days' ? 'date' : 'time' } as const;
  const limits = [min, max].flatMap((limit) =>
    limit ? formatDate(fromIsoText(limit), 'medium', options) : [],
  );
  return say(min && max ? texts.OUT_OF_RANGE : min ? texts.TOO_EARLY : texts.TOO_LATE, ...limits);
}

/** The built-in message if the value breaks the rule. A rule for another kind of value holds. */
export function problemWith(
  value: unknown,
  rule: Rule,
  rules: readonly Rule[],
  component: Component | null,
): string | null {
  if (value == null) return rule.kind === 'no empty' ? say(texts.EMPTY) : null;
  if (typeof value === 'string') return textProblem(rule, value, component);
  if (value instanceof Date) return dateProblem(rule, value, component);
  if (Number.isFinite(value) || typeof value === 'bigint' || value instanceof Big)
    return numberProblem(rule, new Big((value as Big).toString()), rules, localeOf(component));
  return null;
}
