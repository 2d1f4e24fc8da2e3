import { capitalize } from '../core/beans.js';
import { Component } from '../core/component.js';
import type { ComponentClass } from '../core/define.js';
import { didYouMean, TextException, UiException, type SourceLocation } from '../core/errors.js';
import { toFlag } from '../core/property.js';
import type { ComponentTable, PropertyEntry } from '../core/table.js';
import { unknownProperty } from '../core/values.js';
import { TextExpression, toText } from '../el/index.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import type { Property } from '../zuml/model/property.js';
import { nearMiss, type PageCheck } from './page-check.js';
import type { Variable } from './surroundings.js';

/** An element that stands for a component. */
export interface Element {
  readonly info: ComponentInfo;
  readonly type: ComponentClass;
  readonly table: ComponentTable;
  readonly self: Variable;
  /** Whether its class is the application's, of which `table` shows only a part. */
  readonly isOwn: boolean;
}

/** The events that any component may get from the server. */
const GENERAL_EVENTS = [
  'onCreate',
  'onFulfill',
  'onClientInfo',
  'onBookmarkChange',
  'onHistoryPopState',
  'onRouteChange',
];

/** The value as it is written, unless it has expressions or markup in it. */
export function literalOf(value: Property['value'] | null | undefined): string | null {
  return value instanceof TextExpression && value.isLiteral ? value.parts.map(toText).join('') : null;
}

export function checkPropertyName(
  page: PageCheck,
  element: Element,
  name: string,
  location: SourceLocation,
  isBound = false,
): void {
  const { info, table, type, self, isOwn } = element;
  const entry = table.property(name);
  const tag = info.tag ?? table.tag;
  if (entry?.obsolete)
    page.findings.warning(location, `"${name}" of <${tag}> has no effect. ${entry.obsolete}`);
  if (entry || name === 'widgetClass') return;
  const members = [name, `set${capitalize(name)}`];
  const isReserved = members.some((one) => one in Component.prototype);
  const accepting = [...(isReserved ? [] : members), 'setDynamicProperty'];
  if (accepting.some((one) => one in type.prototype)) return;
  // As in ZK, a binding of a property that is not there does not stop the page, unless the name is misspelt.
  const severity = isBound && !didYouMean(name, table.properties.keys()) ? 'warning' : 'error';
  if (!isOwn) return page.findings[severity](location, unknownProperty(table, name, tag).reason);
  page.project.later(() => {
    const instance = self.type();
    if (!instance || instance.isOpen || accepting.some((one) => instance.member(one))) return;
    page.findings.error(
      location,
      `<${tag}> has no property "${name}".${didYouMean(name, instance.memberNames())}`,
    );
  });
}

/** Any name is an event that code may post, so only a near miss is worth a word. */
export function checkEventName(
  page: PageCheck,
  { table, info }: Element,
  name: string,
  location: SourceLocation,
): void {
  if (table.events.has(name) || GENERAL_EVENTS.includes(name)) return;
  const advice = nearMiss(name, [...table.events.keys(), ...GENERAL_EVENTS]);
  const isSentHere = new RegExp(`['"=.,(]\\s*${name}\\b(?!\\s*=)`).test(page.definition.source.text);
  if (advice && !isSentHere)
    page.findings.warning(location, `<${info.tag ?? table.tag}> sends no ${name}.${advice}`);
}

function problemWith(text: string, entry: PropertyEntry, table: ComponentTable): UiException | null {
  const { molds, tag } = table;
  const wrong = (reason: string, cause?: unknown): UiException =>
    new UiException(`Wrong value for "${entry.name}" of <${tag}>: ${reason}`, { cause });
  if (entry.name === 'mold' && text && !molds.includes(text))
    return new UiException(
      `<${tag}> has no mold "${text}".${didYouMean(text, molds)} Its molds: ${molds.join(', ')}.`,
    );
  if (entry.coerce === toFlag && !/^\s*(true|false|)\s*$/i.test(text))
    return wrong(`expected true or false, but got "${text}", which counts as false.`);
  try {
    entry.coerce(text);
    return null;
  } catch (error) {
    // What needs a user's session to be read cannot be judged here.
    if (!(error instanceof UiException) || error.reason.includes('needs a desktop')) return null;
    return wrong(error.reason, error instanceof TextException ? error : undefined);
  }
}

export function checkProperty(page: PageCheck, element: Element, property: Property): void {
  const { table, isOwn } = element;
  const { name, location } = property;
  const text = literalOf(property.value);
  checkPropertyName(page, element, name, location);
  if (text !== null && /^\s*@(load|bind|save|init)\s*\(/.test(text) && !/\)\s*$/.test(text))
    return page.findings.error(
      property.value.location,
      'This binding does not end with ")", so it is taken for text.',
    );
  const entry = table.property(name);
  if (!entry || isOwn) return;
  if (entry.readonly)
    return page.findings.error(location, `The property "${name}" of <${table.tag}> is read-only.`);
  if (text === null || entry.obsolete) return;
  if (entry.namesClass) return void (text.trim() && page.classNamed(text.trim(), property.value.location));
  const problem = problemWith(text, entry, table);
  const placed = problem && property.placed(problem);
  if (placed) page.findings.error(placed.location ?? location, placed.reason);
}
