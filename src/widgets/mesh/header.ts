import type { Component } from '../../core/component.js';
import type { Comparator } from '../../core/components.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { asIs, expected, prop, toText, type Property } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { FieldComparator } from '../../models/field-comparator.js';
import { CE_DUPLICATE_IGNORE } from '../../protocol/messages.js';
import { OpenEvent } from '../base/state-events.js';
import { VALUE } from '../base/value.js';
import { LabelImageElement } from '../base/xul-element.js';
import { SortEvent } from './events.js';
import type { Heads } from './heads.js';
import { ALIGNMENT, meshOf } from './line.js';

import { CellComparator, groupLines, sortLines, ungroupLines } from './sorting.js';

type Order = Comparator<never>;

function comparator(description: string): Property<Order | null, Order | null | undefined> {
  return prop.object<Order>('Comparator', description, {
    namesClass: true,
    coerce(value) {
      if (typeof value === 'function' || typeof value.compare === 'function') return value;
      throw expected('a function or an object with compare()', value);
    },
  });
}

/** The two comparators that a value of `sort` stands for. */
function ordersOf(sort: string): [Order, Order] | [null, null] {
  if (sort === 'none' || sort === 'false' || sort === '') return [null, null];
  const [, kind, fields] = /^(auto|client)(?:\((.*)\))?$/.exec(sort) ?? [];
  if (!kind) throw expected('none, auto or auto(field)', sort);
  const names = fields?.replace(/['"]/g, '').trim();
  const make = (ascending: boolean): Order =>
    kind === 'auto' && names
      ? new FieldComparator(names, ascending)
      : new CellComparator(ascending, fields === 'number');
  return [make(true), make(false)];
}

const sorting = { flags: CE_DUPLICATE_IGNORE, data: { ascending: shape.flag }, type: SortEvent };

export const MAXLENGTH = prop.integer(
  'The most characters of a label to show before an ellipsis; 0 for all.',
  {
    min: 0,
  },
);

/** The header of a column. */
export class Header extends define(LabelImageElement, {
  view: 'meshheader',
  keepsBlankText: true,
  properties: {
    ...ALIGNMENT,
    value: VALUE,
    sort: prop.behindMethod({
      ...prop.text(
        'How it sorts: `auto` by the text of its cells, `auto(lastName, UPPER(city))` by fields, or `none`.',
        {
          default: 'none',
          wire: false,
          mirror: true,
          samples: ['auto'],
        },
      ),
      coerce(value: unknown): string {
        const sort = toText(value).trim();
        ordersOf(sort);
        return sort;
      },
    }),
    sortAscending: comparator(
      'What sorts it upwards. It compares the elements of a model, and otherwise the rows.',
    ),
    sortDescending: comparator('What sorts it downwards.'),
    sortDirection: prop.choice(
      ['natural', 'ascending', 'descending'],
      'The order that it shows. It sorts only under `autoSort`.',
      {
        savesOn: 'onSort',
      },
    ),
    sortable: prop.computed<boolean>('boolean', 'Whether it has a comparator.', {
      default: false,
      wire: asIs,
      from: ['sortAscending', 'sortDescending'],
      internal: true,
    }),
  },
  events: {
    onSort: clientEvent('The user wants to sort by it. Stop the event to sort in your own way.', sorting),
    onGroup: clientEvent('The user wants to group by it.', sorting),
    onMenu: clientEvent('The user asked for the `<menupopup>` that its parent names.'),
    onUngroup: clientEvent('The user wants the groups taken away.', sorting),
  },
}) {
  constructor(
    init?: ConstructorParameters<typeof LabelImageElement>[0] | object,
    image?: string | null,
    width?: string,
  ) {
    super(init);
    if (image) this.image = image;
    if (width) this.width = width;
  }

  override get sortable(): boolean {
    return this.sortAscending !== null || this.sortDescending !== null;
  }

  get columnIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  getColumnIndex(): number {
    return this.columnIndex;
  }

  /** Returns false if it has no comparator for that direction or, unless `force`, is sorted so already. */
  sort(ascending: boolean, force = false): boolean {
    if (!force && this.sortDirection === (ascending ? 'ascending' : 'descending')) return false;
    return this.arrange(sortLines, ascending);
  }

  /** Groups the rows by this column. A model must be a `GroupsModelArray`. */
  group(ascending: boolean): boolean {
    return this.arrange(groupLines, ascending);
  }

  /** Takes away the groups that stand among rows without a model, and sorts by this column. */
  ungroup(ascending: boolean): boolean {
    return this.arrange(ungroupLines, ascending);
  }

  onSort(event: SortEvent): void {
    this.sort(event.ascending ?? this.sortDirection !== 'ascending', true);
  }

  onGroup(event: SortEvent): void {
    this.group(event.ascending);
  }

  onUngroup(event: SortEvent): void {
    this.ungroup(event.ascending);
  }

  onMenu(): void {
    const { menupopup } = this.parent as Heads;
    if (menupopup === 'auto' || menupopup === 'none') return;
    const popup = this.getFellow<Component & { open(anchor: Component, position: string): void }>(
      menupopup,
      true,
    );
    popup.open(this, 'after_end');
    this.desktop!._post(new OpenEvent('onOpen', popup, { open: true, reference: this }), 0);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    const mesh = name === 'sortDirection' && this.sortDirection !== 'natural' ? meshOf(this) : null;
    if (!mesh || mesh.autoSort === 'false') return;
    this.resetOthers();
    mesh._sortLater();
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'sort') [this.sortAscending, this.sortDescending] = ordersOf(this.getSort());
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command } = request;
    const heads = this.parent as Heads;
    const isGrouping = command === 'onGroup' || command === 'onUngroup';
    const isOffered =
      !isGrouping || (heads.menupopup === 'auto' && heads.columnsgroup && meshOf(this)!.groupable);
    if ((isGrouping || command === 'onSort') && !(this.sortable && isOffered))
      throw new RefusedEventException(`${this.toString()} does not offer ${command}.`);
    return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const events = super.eventsFor(gesture, text);
    if (gesture !== 'click' || !this.sortable) return events;
    return [[this, 'onSort', { ascending: this.sortDirection !== 'ascending' }], ...events!];
  }

  private arrange(by: typeof sortLines, ascending: boolean): boolean {
    const mesh = meshOf(this);
    const order = ascending ? this.sortAscending : this.sortDescending;
    if (!mesh || !order) return false;
    by(mesh, order as Comparator<unknown>, ascending, this.columnIndex);
    this.resetOthers();
    this.sortDirection = ascending ? 'ascending' : 'descending';
    mesh._isUnsorted &&= false;
    return true;
  }

  private resetOthers(): void {
    for (const other of this.parent!.getChildren<Header>())
      if (other !== this) other.sortDirection = 'natural';
  }
}

/** The column that a cell starts in. */
export function columnIndexOf(cell: Component): number {
  let index = 0;
  for (let other = cell.previousSibling; other; other = other.previousSibling) {
    const { span, colspan } = other as { span?: unknown; colspan?: number };
    index += colspan ?? (typeof span === 'number' ? span : 1);
  }
  return index;
}

export function headerOf<T extends Header>(cell: Component): T | null {
  return (meshOf(cell)?._columnHeads?.children.at(columnIndexOf(cell)) as T | undefined) ?? null;
}
