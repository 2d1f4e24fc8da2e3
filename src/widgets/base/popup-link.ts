import { Component } from '../../core/component.js';
import { didYouMean } from '../../core/errors.js';
import { expected, prop, toInteger, toText, type Property } from '../../core/property.js';

// The values of `tooltip`, `context` and `popup`.

const POSITIONS = `
  before_start before_center before_end after_start after_center after_end
  start_before start_center start_after end_before end_center end_after
  top_left top_center top_right middle_left middle_center middle_right bottom_left bottom_center bottom_right
  overlap overlap_end overlap_before overlap_after at_pointer after_pointer`.match(/\S+/g)!;

/** Pixels from the page's edge, or from the pointer. */
export type Coordinate = { pixels: number; fromPointer?: boolean };

export type PopupLink = {
  /** An id, or `uuid(…)`. */
  popup: string;
  /** The same for the component to place it at, where that is not the one that opens it. */
  ref?: string;
  position?: string;
  x?: Coordinate;
  y?: Coordinate;
  delay?: number;
  isToggle?: boolean;
};

export function toPosition(text: string): string {
  if (POSITIONS.includes(text)) return text;
  throw expected(
    'a position such as after_start, end_before or at_pointer',
    text,
    didYouMean(text, POSITIONS),
  );
}

function toCoordinate(text: string): Coordinate {
  const compact = text.replaceAll(/[\s()]|px$/g, '');
  if (/^-?\d+$/.test(compact)) return { pixels: Number(compact) };
  const formula = /^zk\.currentPointer\[[01]\]([+-]\d+)?$/.exec(compact);
  if (!formula) throw expected('a number of pixels, or a sum such as (zk.currentPointer[0] + 30)', text);
  return { pixels: Number(formula[1] ?? 0), fromPointer: true };
}

export function parsePopupLink(text: string): PopupLink {
  const [popup = '', ...options] = text.split(',').map((part) => part.trim());
  const link: PopupLink = { popup: popup.replace(/^id\s*=\s*/, '') };
  for (const option of options.filter(Boolean)) {
    const [, name = 'position', value = ''] = /^(?:(\w+)\s*=)?\s*(.*)$/s.exec(option)!;
    if (name === 'position') link.position = toPosition(value);
    else if (name === 'x' || name === 'y') link[name] = toCoordinate(value);
    else if (name === 'delay') link.delay = toInteger(value.replace(/\.\d+$/, ''), { min: 0 });
    else if (name === 'ref') link.ref = value;
    else if (name === 'type' && value === 'toggle') link.isToggle = true;
    else throw expected('position=, x=, y=, delay=, ref= or type=toggle after the id', option);
  }
  return link;
}

export function writePopupLink(
  popup: Component | null,
  options: Record<string, string | number | null | undefined>,
): string | null {
  if (!popup) return null;
  if (!popup.table.is('popup')) throw expected('a <popup> or a <menupopup>', popup);
  const given = Object.entries(options).filter(([, value]) => value != null && value !== '');
  return [`uuid(${popup.uuid})`, ...given.map(([name, value]) => `${name}=${value}`)].join(', ');
}

export function popupLinkRow(description: string): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => {
    const text = value instanceof Component ? writePopupLink(value, {}) : toText(value) || null;
    if (text) parsePopupLink(text);
    return text;
  };
  const wire = (text: string | null): PopupLink => parsePopupLink(text!);
  return { ...prop.optionalText(description, { wire, samples: ['other, position=end_before'] }), coerce };
}

/** The popup that a component's `tooltip`, `context` or `popup` names, if it is there. */
export function linkedPopup(source: Component, text: string | null): Component | null {
  if (!text) return null;
  const { popup } = parsePopupLink(text);
  const uuid = /^uuid\((.*)\)$/.exec(popup)?.[1];
  const found = uuid ? source.desktop?.getComponentByUuidIfAny(uuid) : source.getFellowIfAny(popup, true);
  return found?.table.is('popup') ? found : null;
}

/** Whether one of the component's three links names the popup. */
export function linksTo(source: Component, popup: Component): boolean {
  return ['tooltip', 'context', 'popup'].some((name) => {
    const text = source.table.property(name) && (source.getProperty(name) as string | null);
    return text && [popup.id, `uuid(${popup.uuid})`].includes(parsePopupLink(text).popup);
  });
}
