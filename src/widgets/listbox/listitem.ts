import { addGetters, type Getters } from '../../core/beans.js';
import { define, type Init } from '../../core/define.js';
import type { List } from '../../core/list.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { LabelCell } from '../mesh/cells.js';
import { GROUP_OPEN, groupOf, groupOpened, isGroup, membersOfGroup } from '../mesh/grouping.js';
import { headerOf } from '../mesh/header.js';
import { Item } from '../mesh/item.js';
import { meshOf } from '../mesh/line.js';
import type { Listheader } from './columns.js';
import type { Listbox } from './listbox.js';

export { Listfoot, Listfooter, Listhead, Listheader } from './columns.js';

export interface Listitem extends Getters<Listitem, 'listbox' | 'index' | 'listgroup'> {}

export class Listitem extends define(Item, {
  tag: 'listitem',
  description: 'An item of a listbox, with a cell for each column.',
  molds: ['default', 'select'],
  children: ['listcell'],
  parents: ['listbox'],
}) {
  constructor(init?: Init<NonNullable<typeof Listitem.rowTypes>> | string | null, value?: unknown) {
    super(init);
    if (value !== undefined) this.value = value;
  }

  get listbox(): Listbox | null {
    return this.parent as Listbox | null;
  }

  /** Among all the items, rendered or not; -1 outside a listbox. */
  get index(): number {
    const { listbox } = this;
    return listbox ? (this._entry?.index ?? listbox.children.indexOf(this) - listbox._headCount) : -1;
  }

  get listgroup(): Listgroup | null {
    return isGroup(this) ? (this as unknown as Listgroup) : groupOf<Listgroup>(this);
  }

  getMaxlength(): number {
    return this.listbox?.maxlength ?? 0;
  }

  /** @internal */
  override _firstCell(isMade: boolean): Listcell | null {
    if (isMade && !this.firstChild) this.appendChild(new Listcell());
    return this.firstChild as Listcell | null;
  }
}
addGetters(Listitem, ['listbox', 'index', 'listgroup']);

export class Listcell extends define(LabelCell, {
  tag: 'listcell',
  description: 'A cell of a list item: a label, a picture, and any components.',
  parents: ['listitem'],
}) {
  getListbox(): Listbox | null {
    return meshOf(this) as Listbox | null;
  }

  getListheader(): Listheader | null {
    return headerOf(this);
  }

  getMaxlength(): number {
    return this.getListheader()?.maxlength || (this.getListbox()?.maxlength ?? 0);
  }
}

export interface Listgroup extends Getters<Listgroup, 'items' | 'itemCount' | 'listgroupfoot'> {}

export class Listgroup extends define(Listitem, {
  tag: 'listgroup',
  description: 'An item that heads those after it, and opens and closes them.',
  properties: { open: GROUP_OPEN },
  defaults: { selectable: false },
  events: { onOpen: OPEN_EVENT },
}) {
  get items(): List<Listitem> {
    return membersOfGroup<Listitem>(this).lines;
  }

  get itemCount(): number {
    return this.items.length;
  }

  get listgroupfoot(): Listgroupfoot | null {
    return membersOfGroup<Listgroupfoot>(this).foot;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'open') groupOpened(this);
  }
}
addGetters(Listgroup, ['items', 'itemCount', 'listgroupfoot']);

export class Listgroupfoot extends define(Listitem, {
  tag: 'listgroupfoot',
  description: 'The item that ends a group, as with its totals.',
  defaults: { selectable: false },
}) {}
