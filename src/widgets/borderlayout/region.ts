import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { expected, prop, toText, type Property } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { amended, fixed } from '../layout/rows.js';
import { Caption } from '../window/caption.js';
import { borderRow, Captioned } from '../window/captioned.js';
import type { Size } from '../window/frame-events.js';
import { SIZE_EVENT } from '../window/frame.js';
import { COLLAPSE, EXPAND, RESIZE } from '../window/texts.js';

export class SlideEvent extends Event {
  readonly slide: boolean;

  constructor(name: string, target: Component | null, { slide }: { slide: boolean }) {
    super(name, target);
    this.slide = slide;
  }

  isSlide(): boolean {
    return this.slide;
  }
}

function margins(description: string, fallback: string): Property<string, unknown> {
  const coerce = (value: unknown): string => {
    const text = toText(value).replaceAll(/\s|px/g, '');
    if (!/^(-?\d+(,-?\d+){0,3})?$/.test(text)) throw expected('up to four numbers, such as 0,5,5,0', value);
    return text || fallback;
  };
  return { ...prop.text(description, { default: fallback, samples: ['1,2,3,4'] }), coerce };
}

export abstract class LayoutRegion extends define(Captioned, {
  view: 'region',
  parents: ['borderlayout'],
  texts: { collapse: COLLAPSE, expand: EXPAND, resize: RESIZE },
  properties: {
    size: prop.optionalText(
      'Its height at the top or bottom, and its width at a side. Without one it fits its content.',
      {
        derived: true,
        wire: false,
        savesOn: 'onSize',
        samples: ['30%'],
      },
    ),
    border: borderRow('normal'),
    autoscroll: prop.flag('Whether content that does not fit can be scrolled to.'),
    flex: prop.flag('Whether its child fills it, as with `hflex` and `vflex` on that child.'),
    splittable: prop.flag('Whether the user can drag its inner edge.'),
    minsize: prop.integer('The least size in pixels that the user can give it.'),
    maxsize: prop.integer('The greatest size in pixels that the user can give it.', { default: 2000 }),
    collapsible: prop.flag('Whether its heading or its splitter can fold it to a strip.'),
    closable: prop.flag('Whether the user may fold and unfold it, where it is collapsible.', {
      default: true,
    }),
    open: prop.flag('Whether it is unfolded.', { default: true, writtenBy: 'onOpen' }),
    slidable: prop.flag('Whether a click on its strip shows it over its neighbours.', { default: true }),
    slide: prop.flag('Whether it shows in that way, while it is folded.', { writtenBy: 'onSlide' }),
    margins: margins('Pixels around it: top, left, right, bottom.', '0,0,0,0'),
    cmargins: margins('Pixels around its strip, while it is folded.', '3,3,3,3'),
  },
  events: {
    onOpen: OPEN_EVENT,
    onSize: SIZE_EVENT,
    onSlide: clientEvent('The user slid it out or back.', {
      flags: CE_IMPORTANT,
      data: { slide: shape.flag },
      type: SlideEvent,
    }),
  },
}) {
  override get size(): string | null {
    return this[this.dimension];
  }

  override set size(size: string | null) {
    this[this.dimension] = size;
  }

  private get dimension(): 'width' | 'height' {
    return this.table.is('west') || this.table.is('east') ? 'width' : 'height';
  }

  /** `north`, `south`, `east`, `west` or `center`. */
  getPosition(): string {
    return this.table.tag;
  }

  override beforeChildAdded(child: Component, before: Component | null): void {
    super.beforeChildAdded(child, before);
    if (child instanceof Caption || !this.children.some((other) => other !== child && other !== this.caption))
      return;
    throw new UiException(
      `<${this.table.tag}> takes only one child beside its caption. Put them in a <vlayout> or a <div>.`,
    );
  }

  override conceals(child: Component): boolean {
    return !this.open && !this.slide && child !== this.caption;
  }

  protected override lacks({ command }: AuRequest): string | null {
    if (command === 'onSize') return this.splittable ? null : 'splittable';
    if (command === 'onSlide') return this.slidable || this.slide ? null : 'slidable';
    if (command !== 'onOpen') return null;
    return !this.closable ? 'closable' : this.open && !this.collapsible ? 'collapsible' : null;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const served = super.service(request, everError);
    if (request.command === 'onSize') {
      const size = parseFloat((request.data as Size)[this.dimension]);
      this.size = `${Math.max(this.minsize, Math.min(this.maxsize, size))}px`;
      this.resend(this.dimension);
    }
    return served;
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    if (name === 'onSize') this.resend(this.dimension);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'open' && this.open) this.slide = false;
  }
}

const ACROSS = {
  width: fixed(LayoutRegion, 'width', 'It is as wide as its borderlayout.'),
  height: amended(LayoutRegion, 'height', { savesOn: 'onSize' }),
};
const BESIDE = {
  width: amended(LayoutRegion, 'width', { savesOn: 'onSize' }),
  height: fixed(LayoutRegion, 'height', 'It is as high as the centre.'),
};
const REST = 'The centre takes the room that the other regions leave.';

export class North extends define(LayoutRegion, {
  tag: 'north',
  description: 'The top region of a borderlayout.',
  properties: ACROSS,
  defaults: { cmargins: '3,0,0,3' },
}) {}

export class South extends define(LayoutRegion, {
  tag: 'south',
  description: 'The bottom region of a borderlayout.',
  properties: ACROSS,
  defaults: { cmargins: '3,0,0,3' },
}) {}

export class West extends define(LayoutRegion, {
  tag: 'west',
  description: 'The left region of a borderlayout; in right-to-left text, the right one.',
  properties: BESIDE,
  defaults: { cmargins: '0,3,3,0' },
}) {}

export class East extends define(LayoutRegion, {
  tag: 'east',
  description: 'The right region of a borderlayout; in right-to-left text, the left one.',
  properties: BESIDE,
  defaults: { cmargins: '0,3,3,0' },
}) {}

export class Center extends define(LayoutRegion, {
  tag: 'center',
  description: 'The middle region of a borderlayout.',
  properties: {
    size: fixed(LayoutRegion, 'size', REST),
    width: fixed(LayoutRegion, 'width', REST),
    height: fixed(LayoutRegion, 'height', REST),
    splittable: fixed(LayoutRegion, 'splittable', REST),
    collapsible: fixed(LayoutRegion, 'collapsible', REST),
    open: fixed(LayoutRegion, 'open', REST),
  },
}) {}
