import { takesDrop } from '../../protocol/drop.js';
import { CE_DUPLICATE_IGNORE, type Json } from '../../protocol/messages.js';
import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import type { Event } from '../../core/event.js';
import { message } from '../../core/message.js';
import { expected, prop, toText, type Property } from '../../core/property.js';
import { CLIENT_INFO } from '../clients/client-info.js';
import { blockOf } from '../../core/reach.js';
import { AuRequest } from '../../core/request.js';
import { parseEffects } from './effects.js';
import { AfterSizeEvent, DROP_DATA, DropEvent, SIZE_DATA, SWIPE_DATA, SwipeEvent } from './gesture-events.js';
import { KEY_DATA, KeyEvent, MOUSE_DATA, MouseEvent } from './input-events.js';

const length = (description: string): Property<string | null, unknown> =>
  prop.optionalText(description, { samples: ['123px', '50%'] });

function flex(description: string): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => {
    const text = toText(value).trim();
    if (/^(|true|false|min|max)$/.test(text)) return text || null;
    if (!/\d/.test(text)) throw expected('true, false, min or a number', value);
    // ZK reads the number that it starts with, as in `100%`, and with none there is no flex.
    return /^\d+(\.\d+)?/.exec(text)?.[0] ?? null;
  };
  return { ...prop.optionalText(description, { samples: ['1', 'min'] }), coerce };
}

/** Text in a small language. It is checked when set, and the browser gets it parsed. */
export function parsedRow(
  description: string,
  parse: (text: string) => Json,
  sample: string,
): Property<string | null, unknown> {
  const coerce = (value: unknown): string | null => {
    parse(toText(value));
    return toText(value) || null;
  };
  return { ...prop.optionalText(description, { wire: (text) => parse(text!), samples: [sample] }), coerce };
}

function groupsRow(description: string): Property<string, unknown> {
  const coerce = (value: unknown): string => toText(value).trim() || 'false';
  return { ...prop.text(description, { default: 'false', samples: ['true'] }), coerce };
}

const MOVE_HINT = message('drag.hint', {
  en: 'Arrow keys choose a place, Enter drops, Escape cancels.',
  de: 'Pfeiltasten wählen das Ziel, Eingabe legt ab, Escape bricht ab.',
  fr: 'Les flèches choisissent la cible, Entrée dépose, Échap annule.',
  es: 'Las flechas eligen el destino, Intro suelta, Escape cancela.',
  pt: 'As setas escolhem o destino, Enter solta, Escape cancela.',
  it: 'Le frecce scelgono la destinazione, Invio rilascia, Esc annulla.',
  zh: '用方向键选择位置，按 Enter 放下，按 Esc 取消。',
  ja: '矢印キーで場所を選び、Enter でドロップ、Esc で取り消します。',
});

const mouse = { data: MOUSE_DATA, type: MouseEvent };
const key = { data: KEY_DATA, type: KeyEvent };
/** For `onFocus` and `onBlur`. Whatever disables, hides or covers a field takes its focus, so nothing blocks the blur. */
export const FOCUS_EVENTS = {
  onFocus: clientEvent('It got the focus.', { flags: CE_DUPLICATE_IGNORE }),
  onBlur: clientEvent('It lost the focus.', { flags: CE_DUPLICATE_IGNORE, blockedBy: [] }),
};

/** A component that the browser draws as one element. */
export class HtmlBasedComponent extends define(Component, {
  view: 'element',
  texts: { moveHint: MOVE_HINT },
  properties: {
    width: length('Its width in CSS, such as `200px` or `50%`.'),
    height: length('Its height in CSS.'),
    left: length('Its left edge, where it is positioned.'),
    top: length('Its top edge, where it is positioned.'),
    zIndex: prop.integer('Its place in the stack of overlapping components; -1 for none.', {
      default: -1,
      aliases: ['zindex'],
    }),
    hflex: flex(
      'Its share of the spare width (a number, or `true` for 1), or `min` to be as narrow as its content.',
    ),
    vflex: flex('Its share of the spare height, or `min` to be as low as its content.'),
    style: prop.optionalText('Inline CSS.', { language: 'style', samples: ['color: rgb(1, 2, 3)'] }),
    sclass: prop.optionalText('CSS classes to add to its own.', { aliases: ['class'] }),
    zclass: prop.text("The CSS class that gives it the theme's look. Another drops that look.", {
      defaultFor: (tag) => `z-${tag}`,
    }),
    tooltiptext: prop.optionalText("The text of the browser's own tooltip."),
    tabindex: prop.optionalInteger('Its place in the order of the Tab key.', { samples: [-1] }),
    focus: prop.behindMethod(prop.flag('Whether to give it the focus.', { wire: false })),
    draggable: groupsRow('`true`, or the name of its kind, lets the user drag it.'),
    droppable: groupsRow('`true`, or a list of kinds, lets the user drop those on it.'),
    movesByDrag: prop.flag('Whether it is draggable.', { internal: true }),
    action: {
      ...parsedRow('Its effects, such as `show: slideDown; hide: slideUp`.', parseEffects, 'show: fadeIn'),
      aliases: ['clientAction'],
    },
    renderdefer: prop.integer('Milliseconds to wait before drawing it.', {
      default: -1,
      obsolete: 'Drawing is never deferred; use fulfill to put work off.',
    }),
  },
  events: {
    onClick: clientEvent('It was clicked.', mouse),
    onDoubleClick: clientEvent('It was double-clicked.', mouse),
    onRightClick: clientEvent('It was right-clicked.', mouse),
    onMouseOver: clientEvent('The pointer came onto it.', mouse),
    onMouseOut: clientEvent('The pointer left it.', mouse),
    onClientInfo: CLIENT_INFO,
    onOK: clientEvent('Enter was pressed in it.', key),
    onCancel: clientEvent('Escape was pressed in it.', key),
    onDrop: clientEvent('Another component was dropped on it.', { data: DROP_DATA, type: DropEvent }),
    onSwipe: clientEvent('A finger swiped across it.', {
      flags: CE_DUPLICATE_IGNORE,
      data: SWIPE_DATA,
      type: SwipeEvent,
    }),
    onAfterSize: clientEvent('It was laid out, or its size changed.', {
      flags: CE_DUPLICATE_IGNORE,
      data: SIZE_DATA,
      blockedBy: [],
      type: AfterSizeEvent,
    }),
  },
}) {
  /** Gives it the focus. */
  focus(): void {
    this.callClient('focus');
  }

  // Asking for the focus is a request and not a state, so asking twice works twice.
  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'focus' && this.isFocus()) this.focus();
  }

  addSclass(name: string): void {
    this.sclass = [...new Set([...classNames(this.sclass), ...classNames(name)])].join(' ');
  }

  /** With no name, removes them all. */
  removeSclass(name?: string): void {
    const removed = classNames(name ?? this.sclass);
    this.sclass = classNames(this.sclass)
      .filter((one) => !removed.includes(one))
      .join(' ');
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'zclass' && !this.zclass) this.zclass = this.table.property(name)!.default as string;
    if (name === 'draggable') this.movesByDrag = this.draggable !== 'false';
  }

  override invalidate(): void {
    super.invalidate();
    if (this.action?.includes('invalidate')) this.callClient('playInvalidate');
  }

  override service(request: AuRequest | Event, everError?: boolean): void | Promise<void> {
    if (request instanceof AuRequest && request.command === 'onDrop')
      checkDrop((request.data as DropEvent).dragged, this);
    return super.service(request, everError);
  }
}

function checkDrop(dragged: Component, target: HtmlBasedComponent): void {
  const fits =
    dragged instanceof HtmlBasedComponent &&
    takesDrop(target.droppable, dragged.draggable) &&
    dragged !== target &&
    !blockOf(dragged, ['disabled', 'hidden', 'modal']);
  if (!fits)
    throw new RefusedEventException(`${dragged.toString()} cannot be dropped on ${target.toString()}.`);
}

function classNames(text: string | null): string[] {
  return text?.match(/\S+/g) ?? [];
}
