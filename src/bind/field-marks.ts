import type { Component } from '../core/component.js';
import type { DesktopListener } from '../core/desktop-listener.js';
import type { Desktop } from '../core/desktop.js';
import { blockOf } from '../core/reach.js';

// Shows the user what validators have objected to.

export interface Objection {
  readonly text: string;
  /** Where the user can mend it, if in one place. */
  readonly field: Component | null;
  /** Whether the page has asked for the text, and so shows it itself. */
  isRead: boolean;
  isWithdrawn: boolean;
}

const hasErrorBox = (field: Component): boolean => field.table.properties.has('validationMessage');

/** With empty text the field is only marked, and null takes the mark away. */
export function markField(field: Component, text: string | null): void {
  if (hasErrorBox(field)) field.setProperty('validationMessage', text);
  else if (!field.table.native) field.setClientAttribute('aria-invalid', text === null ? null : 'true');
}

/** New objections. They wait for the bindings to load, since only then is it known which of them the page shows. */
export class PendingMarks implements DesktopListener {
  private readonly objections: Objection[] = [];

  static add(desktop: Desktop, objections: readonly Objection[]): void {
    let pending = desktop._allListeners().find((listener) => listener instanceof PendingMarks);
    if (!pending) desktop.addListener((pending = new PendingMarks()));
    pending.objections.push(...objections);
  }

  beforeUpdate(desktop: Desktop): void {
    desktop.removeListener(this);
    const standing = this.objections.filter(({ isWithdrawn }) => !isWithdrawn);
    const fields = [...new Set(standing.flatMap(({ field }) => (field?.page ? field : [])))];
    const inView = fields.filter((field) => !blockOf(field, ['hidden']));
    const unread = standing.filter(({ isRead }) => !isRead);
    const textOf = (objections: Objection[]): string =>
      [...new Set(objections.map(({ text }) => text))].join('\n');

    for (const field of fields) markField(field, textOf(unread.filter((one) => one.field === field)));
    for (const field of inView.filter(hasErrorBox)) field.callClient('showError');
    inView[0]?.callClient('scrollIntoView');
    const homeless = unread.filter(({ field }) => !field || !hasErrorBox(field) || !inView.includes(field));
    if (homeless.length > 0) desktop.callClient('objection', textOf(homeless));
  }
}
