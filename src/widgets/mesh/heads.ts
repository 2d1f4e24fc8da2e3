import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { expected, prop, toText } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';
import { VALUE } from '../base/value.js';
import { XulElement } from '../base/xul-element.js';
import { ColSizeEvent } from './events.js';

function toOrder(value: unknown): string | null {
  const order = toText(value).replaceAll(/\s/g, '');
  const indexes = order.split(',');
  if (/^(\d+(,\d+)*)?$/.test(order) && new Set(indexes).size === indexes.length) return order || null;
  throw expected('the indexes of columns, each once, as in "2,0,1"', value);
}

/** The row of column headers. */
export class Heads extends define(XulElement, {
  view: 'meshheads',
  properties: {
    sizable: prop.flag('Whether the user can resize the columns.'),
    reorderable: prop.flag('Whether the user can drag the columns into another order.'),
    columnOrder: {
      ...prop.optionalText(
        'The order in which the columns are shown, as in `2,0,1`. Components keep theirs.',
        {
          writtenBy: 'onColMove',
          samples: ['1,0'],
        },
      ),
      coerce: toOrder,
    },
    menupopup: prop.text('The menu of each column: `none`, `auto`, or the id of a `<menupopup>`.', {
      default: 'none',
      samples: ['auto'],
    }),
    columnshide: prop.flag('Whether the menu `auto` hides and shows columns.', { default: true }),
    columnsgroup: prop.flag('Whether the menu `auto` groups by a column.', { default: true }),
    value: VALUE,
  },
  events: {
    onColSize: clientEvent('The user resized a column.', {
      flags: CE_IMPORTANT,
      data: { column: shape.component, widths: shape.list(shape.optional(shape.pixels)) },
    }),
    onColMove: clientEvent('The user moved a column.', {
      flags: CE_IMPORTANT,
      data: { columnOrder: shape.text },
    }),
    onColVisible: clientEvent('The user hid or showed a column.', {
      flags: CE_IMPORTANT,
      data: { column: shape.component, visible: shape.flag },
    }),
  },
}) {
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command } = request;
    const data = request.data as { column: XulElement; widths: (string | null)[]; visible: boolean };
    if (command === 'onColMove') this.allow(this.reorderable, 'move');
    if (command === 'onColVisible') {
      this.allow(this.menupopup === 'auto' && this.columnshide, 'hide', data.column);
      data.column.visible = data.visible;
    }
    if (command !== 'onColSize') return super.service(request, everError);
    this.allow(this.sizable, 'resize', data.column);
    const previous = data.column.width;
    for (const [index, header] of this.getChildren<XulElement>().toArray().entries()) {
      const width = data.widths[index];
      if (width) Object.assign(header, { hflex: null, width });
    }
    this.desktop!._post(new ColSizeEvent(command, this, data.column, data.column.width, previous), 0);
  }

  private allow(isAllowed: boolean, what: string, column?: Component): void {
    if (!isAllowed || (column && column.parent !== this))
      throw new RefusedEventException(`${this.toString()} does not let the user ${what} that column.`);
  }
}
