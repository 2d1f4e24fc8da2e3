import type { Component } from '../../core/component.js';
import { UiException } from '../../core/errors.js';
import { prop, toText, type Property } from '../../core/property.js';
import { membersOf } from '../../core/table.js';
import { PatternError } from '../../format/errors.js';
import { DEFAULT_LOCALE, toLanguageTag } from '../../format/locale.js';
import { resolveZone } from '../../format/time-zone.js';

// The locale and time zone of a field: its own, or else the session's.

export function localeOf(component: Component | null): string {
  const own = component && (membersOf(component).$locale as string | null | undefined);
  return own ?? component?.desktop?.session.locale ?? DEFAULT_LOCALE;
}

export function timeZoneOf(component: Component | null): string {
  const own = component && (membersOf(component).$timeZone as string | null | undefined);
  return own ?? component?.desktop?.session.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** Runs a check of a pattern, a locale or a zone, and reports its failure as a mistake in the page. */
export function checkPattern(check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof PatternError ? new UiException(error.message) : error;
  }
}

/** A row for optional text that `check` must take. It stays on the server. */
export function patternRow(
  description: string,
  sample: string,
  check: (text: string) => unknown,
): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => {
    const text = toText(value);
    if (text) checkPattern(() => check(text));
    return text || null;
  };
  return { ...prop.optionalText(description, { wire: false, samples: [sample] }), coerce };
}

export const LOCALE = patternRow("Its locale, such as `de-CH`; null for the session's.", 'de', toLanguageTag);

export const TIME_ZONE = patternRow(
  "Its time zone, such as `Europe/Paris` or `GMT+8`; null for the session's.",
  'Asia/Tokyo',
  resolveZone,
);
