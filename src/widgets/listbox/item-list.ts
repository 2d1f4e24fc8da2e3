import { UiException } from '../../core/errors.js';
import { checkIndex } from '../../core/list.js';
import { LiveList } from '../../core/live-list.js';
import type { Listbox } from './listbox.js';
import type { Listitem } from './listitem.js';

/** The items of a listbox, without its other children. */
export class ItemList extends LiveList<Listitem> {
  constructor(private readonly listbox: Listbox) {
    super();
  }

  get length(): number {
    return this.listbox.itemCount;
  }

  protected get version(): number {
    return this.length;
  }

  get(index: number): Listitem {
    checkIndex(index, this.length);
    return this.listbox.getItemAtIndex(index)!;
  }

  override indexOf(item: unknown): number {
    return this.listbox.getIndexOfItem(item as Listitem);
  }

  add(item: Listitem): boolean;
  add(index: number, item: Listitem): boolean;
  add(...args: [Listitem] | [number, Listitem]): boolean {
    const [index, item] = args.length === 1 ? [this.length, args[0]] : args;
    this.checkOwnItems();
    return this.listbox.insertBefore(item, index === this.length ? null : this.get(index));
  }

  addAll(items: Iterable<Listitem>): boolean {
    return [...items].map((item) => this.add(item)).includes(true);
  }

  remove(index: number): Listitem;
  remove(item: Listitem): boolean;
  remove(itemOrIndex: Listitem | number): Listitem | boolean {
    this.checkOwnItems();
    if (typeof itemOrIndex !== 'number') return this.listbox.removeChild(itemOrIndex);
    const item = this.get(itemOrIndex);
    item.detach();
    return item;
  }

  /** With a model, it lets go of that. */
  override clear(): void {
    this.listbox.model = null;
    super.clear();
  }

  private checkOwnItems(): void {
    if (this.listbox.listModel)
      throw new UiException(
        `The items of ${this.listbox.toString()} come from its model. Change that, or set it to null.`,
      );
  }
}
