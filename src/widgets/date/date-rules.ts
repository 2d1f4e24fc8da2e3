import type { Component } from '../../core/component.js';
import { asIs, prop } from '../../core/property.js';
import { toLanguageTag } from '../../format/locale.js';
import { offsetAt } from '../../format/time-zone.js';
import { weekRules } from '../../format/weeks.js';
import { constraintRow, simple, SimpleDateConstraint, type Constraint } from '../input/constraint.js';
import { localeOf, timeZoneOf } from '../input/regional.js';

/** What the browser needs to draw months. It knows no time zone: days and times reach it as text. */
export type DateRules = {
  locale: string;
  /** 1 for Monday to 7 for Sunday. */
  firstDay: number;
  /** The days of a new year that its first week must have. */
  minimalDays: number;
  /** Minutes that the zone is ahead of UTC now, which tells what day it is there. */
  offset: number;
  min?: string;
  max?: string;
  /** Which of the past (-1), today (0) and the future (1) cannot be picked. */
  barred?: number[];
};

const FIRST_DAY = 'org.zkoss.web.preferred.firstDayOfWeek';

/** A setting of ZK's that a session or the application may have. */
export function preference(component: Component, name: string): number | undefined {
  const { desktop } = component;
  return Number(desktop?.session.getAttribute(name, true) ?? desktop?.webApp.getProperty(name)) || undefined;
}

export function dateRulesOf(component: Component & { constraint: Constraint | null }): DateRules {
  const locale = toLanguageTag(localeOf(component));
  const rules: DateRules = {
    locale,
    ...weekRules(locale),
    offset: offsetAt(new Date(), timeZoneOf(component)) / 60_000,
  };
  // Java counts from Sunday.
  const javaDay = preference(component, FIRST_DAY);
  if (javaDay) rules.firstDay = javaDay - 1 || 7;
  const constraint = simple(component.constraint);
  if (!constraint) return rules;
  for (const side of ['min', 'max'] as const) {
    const day = constraint.limit('days', side);
    if (day) rules[side] = day;
  }
  rules.barred = (['no past', 'no today', 'no future'] as const).flatMap((word, index) =>
    constraint.has(word) ? index - 1 : [],
  );
  return rules;
}

export const RULES_ROW = prop.computed<DateRules>('object', 'Its locale and limits.', {
  internal: true,
  wire: asIs,
  from: ['locale', 'timeZone', 'constraint'],
});

/** The rows of all that shows a month. */
export const MONTH_ROWS = {
  constraint: constraintRow(SimpleDateConstraint),
  showTodayLink: prop.flag('Whether a button leads back to today.'),
  todayLinkLabel: prop.text("That button's text. The default is translated.", { default: 'Today' }),
  weekOfYear: prop.flag('Whether the weeks have their numbers.'),
  shownDate: prop.optionalText('The value as ISO text.', {
    derived: true,
    internal: true,
    from: ['value', 'timeZone'],
  }),
  dateRules: RULES_ROW,
};
