import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { isListened } from '../../core/dispatch.js';
import { RefusedEventException, UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import type { Event } from '../../core/event.js';
import { prop } from '../../core/property.js';
import { AuRequest, type Gesture, type GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { HtmlMacroComponent } from '../../widgets/include/macro.js';
import { parseStyle, parseTransform } from '../animation/sheet.js';
import { measure, parsed } from './rows.js';
import { SHAPE_DATA, ShapeEvent } from './shape-event.js';

const pointer = { data: SHAPE_DATA, type: ShapeEvent };

/** Whether it only stands for the shapes that another file gives. */
const isHolder = (component: Component): boolean =>
  component.table.is('include') || component instanceof HtmlMacroComponent;

/** What layers, groups and shapes have in common. */
export class Figure extends define(Component, {
  view: 'figure',
  properties: {
    x: measure("Its origin's distance from its parent's, to the right.", {
      aliases: ['cx'],
      writtenBy: 'onDragEnd',
    }),
    y: measure('The same, downwards.', { aliases: ['cy'], writtenBy: 'onDragEnd' }),
    offsetX: measure('The point of its own that lies at `x`, and about which it turns and scales.'),
    offsetY: measure('The same for `y`.'),
    rotation: measure('Its angle in degrees, clockwise.'),
    scaleX: measure('The factor for its width.', { default: 1 }),
    scaleY: measure('The factor for its height.', { default: 1 }),
    scale: measure('Sets both `scaleX` and `scaleY`.', {
      default: 1,
      derived: true,
      mirror: true,
      wire: false,
    }),
    transform: parsed('Transformations as in CSS, such as `rotate(45) scale(2)`.', parseTransform),
    opacity: prop.number('From 0 for unseen to 1.', { default: 1, min: 0, max: 1 }),
    zIndex: prop.integer('A higher one is drawn in front of its siblings.', { aliases: ['zindex'] }),
    style: parsed('Its properties as declarations, such as `fill:white; stroke-width:4`.', parseStyle, {
      language: 'style',
    }),
    sclass: prop.optionalText('Its classes, for the selectors of an `<animation>`.', { aliases: ['class'] }),
    draggable: prop.flag('Whether the user can move it.'),
    listening: prop.flag('Whether the pointer finds it. If not, it finds what lies behind.', {
      default: true,
    }),
    cursor: prop.optionalText("The pointer's look over it, as in CSS."),
    tooltiptext: prop.optionalText(
      'The text that shows while the pointer is over it, and that names it for a screen reader.',
    ),
  },
  events: {
    onClick: clientEvent('It was clicked or tapped.', pointer),
    onDoubleClick: clientEvent('It was clicked or tapped twice.', pointer),
    onRightClick: clientEvent('It was right-clicked.', pointer),
    onMouseOver: clientEvent('The pointer came onto it.', pointer),
    onMouseOut: clientEvent('The pointer left it.', pointer),
    onMouseDown: clientEvent('It was pressed.', pointer),
    onMouseUp: clientEvent('A press ended over it.', pointer),
    onDragStart: clientEvent('The user began to drag it.', pointer),
    onDragMove: clientEvent('The user is dragging it.', { ...pointer, flags: CE_DUPLICATE_IGNORE }),
    onDragEnd: clientEvent('The user has dragged it. `x` and `y` have its new place.', {
      flags: CE_IMPORTANT,
      data: { ...SHAPE_DATA, x: shape.number, y: shape.number },
      type: ShapeEvent,
    }),
  },
}) {
  override get scale(): number {
    return this.scaleX;
  }

  override set scale(scale: number) {
    this.scaleX = this.scaleY = scale;
  }

  override beforeParentChanged(parent: Component | null): void {
    super.beforeParentChanged(parent);
    if (!parent || parent instanceof Figure || parent.table.is('stage') || isHolder(parent)) return;
    const home = this.table.is('layer') ? '<stage>' : 'a <layer> of a <stage>';
    throw new UiException(`<${this.tagName}> cannot stand in <${parent.tagName}>. It belongs in ${home}.`);
  }

  override beforeChildAdded(child: Component, insertBefore: Component | null): void {
    super.beforeChildAdded(child, insertBefore);
    if ((child instanceof Figure && !child.table.is('layer')) || isHolder(child)) return;
    throw new UiException(
      `<${this.tagName}> takes shapes and groups, so <${child.tagName}> cannot stand in it.`,
    );
  }

  override service(request: AuRequest | Event, everError?: boolean): void | Promise<void> {
    if (request instanceof AuRequest && request.command.startsWith('onDrag') && !this.draggable) {
      this.onEventRefused(request.command);
      throw new RefusedEventException(`${this.toString()} is not draggable.`);
    }
    return super.service(request, everError);
  }

  override onEventRefused(name: string): void {
    if (name === 'onDragEnd') for (const place of ['x', 'y']) this.resend(place);
  }

  /** As in the browser, a click goes to the nearest that listens. A chart hears those on its marks. */
  override eventsFor(gesture: Gesture): GestureEvent[] | null {
    if (gesture !== 'click') return null;
    const lineage: Component[] = [];
    for (let outer = this as Component | null; outer; outer = outer.parent) lineage.push(outer);
    const data = { shape: this._wireKey() };
    const listener =
      lineage.find((one) => one.clientEventRow('onClick') && isListened(one, 'onClick', false)) ?? this;
    const chart = this.sclass?.split(' ').includes('series') && lineage.find((one) => one.table.is('charts'));
    const click: GestureEvent =
      listener instanceof Figure || (chart && listener.table.is('chart'))
        ? [listener, 'onClick', data]
        : [listener, 'onClick'];
    return chart ? [[chart, 'onChartClick', data], click] : [click];
  }
}

export class Layer extends define(Figure, {
  tag: 'layer',
  description: 'One canvas of a stage. A change draws only its own layer again.',
}) {}

export class Group extends define(Figure, {
  tag: 'group',
  view: 'shape-group',
  description: 'Shapes that move, turn and fade together.',
}) {}
