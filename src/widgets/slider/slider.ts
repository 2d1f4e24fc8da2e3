import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { XulElement } from '../base/xul-element.js';

export interface ScrollEvent extends Getters<ScrollEvent, 'pos'> {}

/** A slider has moved, or is moving. */
export class ScrollEvent extends Event {
  readonly pos: number;

  constructor(name: string, target: Component | null, data: number | { curpos: number }) {
    super(name, target);
    this.pos = typeof data === 'number' ? data : data.curpos;
  }

  getPosInDouble(): number {
    return this.pos;
  }
}
addGetters(ScrollEvent, ['pos']);

const moving = { data: { curpos: shape.number }, type: ScrollEvent };
const positive = { min: 0.01 };

export class Slider extends define(XulElement, {
  tag: 'slider',
  description: 'A number that the user picks by moving a thumb along a track.',
  argument: 'curpos',
  children: [],
  molds: ['default', 'sphere', 'scale', 'knob'],
  properties: {
    curpos: prop.number('Its position, which is kept within its range.', {
      writtenBy: 'onScroll',
      aliases: ['curposInDouble'],
    }),
    minpos: prop.number('The least position.', { aliases: ['minposInDouble'] }),
    maxpos: prop.number('The greatest position.', { default: 100, aliases: ['maxposInDouble'] }),
    step: prop.number('The distance between positions. -1 stands for 1, or in the decimal mode for 0.1.', {
      default: -1,
      aliases: ['stepInDouble'],
    }),
    pageIncrement: prop.number(
      'How far a click on the track, Page Up or Page Down moves it. With -1 it goes to the click.',
      {
        default: -1,
        aliases: ['pageIncrementInDouble'],
      },
    ),
    mode: prop.choice(['integer', 'decimal'], 'Whether its positions have fractions.'),
    orient: prop.choice(
      ['horizontal', 'vertical'],
      'Its direction. A vertical one has its least position at the top.',
    ),
    slidingtext: prop.text('What shows while it moves, with `{0}` for the position.', { default: '{0}' }),
    disabled: prop.flag('Whether it ignores the user.'),
    name: prop.optionalText('Its name inside a native form.'),
    angleArc: prop.number("The degrees that a knob's arc spans.", {
      ...positive,
      default: 360,
      max: 360,
      samples: [270],
    }),
    strokeWidth: prop.number("The width of a knob's arc, in hundredths of the knob's.", {
      ...positive,
      default: 10,
    }),
    scaleInput: prop.number('How much larger the number in a knob is than usual.', {
      ...positive,
      default: 1,
    }),
  },
  events: {
    onScroll: clientEvent('The user moved it, and let go.', {
      ...moving,
      flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
    }),
    onScrolling: clientEvent('The user is moving it. `curpos` has not changed yet.', {
      ...moving,
      flags: CE_DUPLICATE_IGNORE,
    }),
  },
}) {
  setRange(minpos: number, maxpos: number): void {
    const { curpos } = this;
    this.minpos = minpos;
    this.maxpos = maxpos;
    this.curpos = curpos;
  }

  isDecimal(): boolean {
    return this.mode === 'decimal';
  }

  isVertical(): boolean {
    return this.orient === 'vertical';
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name.endsWith('pos')) this.curpos = Math.max(Math.min(this.curpos, this.maxpos), this.minpos);
    if (name === 'step' && this.step <= 0) this.step = -1;
    if (name === 'slidingtext' && !this.slidingtext) this.slidingtext = '{0}';
  }

  private isStop(position: number): boolean {
    const step = this.step > 0 ? this.step : this.isDecimal() ? 0.1 : 1;
    const steps = (position - this.minpos) / step;
    return position >= this.minpos && position <= this.maxpos && Math.abs(steps - Math.round(steps)) < 1e-6;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { curpos } = (request.data ?? {}) as { curpos?: number };
    if (request.command.startsWith('onScroll') && curpos !== undefined && !this.isStop(curpos))
      throw new RefusedEventException(`${this.toString()} cannot be moved to ${curpos}.`);
    return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const moves = gesture === 'type' || gesture === 'select';
    return moves ? [[this, 'onScroll', { curpos: Number(text) }]] : super.eventsFor(gesture, text);
  }
}
