import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Events } from '../../core/events.js';
import { message } from '../../core/message.js';
import { prop } from '../../core/property.js';
import { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { XulElement } from '../base/xul-element.js';
import { Panel } from '../panel/panel.js';
import { PortalDropEvent, PortalMoveEvent, type PortalMove } from './portal-events.js';

export { PortalDropEvent, PortalMoveEvent };

const MOVED = message('portal.moved', {
  en: 'Column {0}, position {1}',
  de: 'Spalte {0}, Position {1}',
  fr: 'Colonne {0}, position {1}',
  es: 'Columna {0}, posición {1}',
  pt: 'Coluna {0}, posição {1}',
  it: 'Colonna {0}, posizione {1}',
  zh: '第 {0} 列，第 {1} 位',
  ja: '{0} 列目、{1} 番目',
});

const data = { dragged: shape.component, to: shape.component, droppedIndex: shape.natural };

export class Portalchildren extends define(XulElement, {
  tag: 'portalchildren',
  description: 'A column of panels in a portallayout.',
  parents: ['portallayout'],
  children: ['panel'],
  properties: {
    title: prop.text('Its heading. With one it has a frame, as on a board.'),
    counterVisible: prop.flag('Whether the heading shows how many panels it has.', { default: true }),
  },
}) {}

export class Portallayout extends define(XulElement, {
  tag: 'portallayout',
  description: 'Columns of panels, which the user can move from place to place.',
  children: ['portalchildren'],
  texts: { moved: MOVED },
  properties: {
    orient: prop.choice(['vertical', 'horizontal'], 'Whether the panels stand in columns or in rows.'),
    maximizedMode: prop.choice(['column', 'whole'], 'What a maximized panel fills.'),
  },
  events: {
    onPortalDrop: clientEvent('The user dropped a panel. `event.preventDefault()` leaves it where it was.', {
      data,
      type: PortalDropEvent,
    }),
    onPortalMove: clientEvent('A panel has moved to where the user dropped it.', {
      data,
      type: PortalMoveEvent,
    }),
  },
}) {
  getPanel(column: number, row: number): Panel | null {
    return ([...([...this.children][column]?.children ?? [])][row] as Panel | undefined) ?? null;
  }

  /** Puts a panel at that index of that column. Returns false if there is no such place. */
  setPanel(panel: Panel, column: number, row: number): boolean {
    const holder = [...this.children][column];
    const others = holder?.children.filter((other) => other !== panel) ?? [];
    if (!holder || row < 0 || row > others.length) return false;
    holder.insertBefore(panel, others[row] ?? null);
    return true;
  }

  onPortalDrop(event: PortalDropEvent): void {
    const { dragged, to, droppedIndex, defaultPrevented } = event;
    if (!defaultPrevented && this.setPanel(dragged, this.children.indexOf(to), droppedIndex))
      Events.postEvent(new PortalMoveEvent('onPortalMove', this, event));
  }

  /** A move always starts as a drop, so that listeners can refuse it. */
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onPortalDrop' && request.command !== 'onPortalMove')
      return super.service(request, everError);
    const move = request.data as Omit<PortalMove, 'from'>;
    const { dragged, to } = move;
    const isPossible =
      dragged instanceof Panel &&
      dragged.visible &&
      !dragged.portalFixed &&
      [dragged.parent, to].every((column) => column?.parent === this && column.visible);
    if (!isPossible)
      throw new RefusedEventException(`${dragged.toString()} cannot be dragged to ${to.toString()}.`);
    return super.service(
      new AuRequest(request.desktop, this, 'onPortalDrop', { ...move, from: dragged.parent }),
      everError,
    );
  }
}
