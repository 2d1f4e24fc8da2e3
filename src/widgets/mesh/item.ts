import { define } from '../../core/define.js';
import type { Block } from '../../core/event-row.js';
import { prop, toText } from '../../core/property.js';
import type { Gesture, GestureEvent } from '../../core/request.js';
import type { LabelImageElement } from '../base/xul-element.js';
import { addFirstCellAccessors, FIRST_CELL } from './first-cell.js';
import { Line, meshOf } from './line.js';
import type { SelectingMesh } from './selecting-mesh.js';

/** A line that can be selected: a list item or a tree item. */
export abstract class Item extends define(Line, {
  view: 'item',
  argument: 'label',
  properties: {
    ...FIRST_CELL,
    selected: prop.flag('Whether it is selected.'),
    selectable: prop.flag('Whether the user can select it.', { default: true }),
    disabled: prop.flag('Whether it ignores the user.'),
  },
}) {
  /** @internal Orders the selected items. */ declare _selectedAt?: number;

  /** @internal */
  abstract _firstCell(isMade: boolean): LabelImageElement | null;

  /** @internal */
  get _owner(): SelectingMesh | null {
    return meshOf(this) as SelectingMesh | null;
  }

  override isInState(state: Exclude<Block, 'modal'>): boolean {
    return super.isInState(state) || (state === 'disabled' && this._owner?.isInState(state) === true);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'selected') this._owner?._itemSelected(this);
    if (name === 'value' && this._shown && this._owner?.name) this.invalidate();
  }

  // A native form needs the values, and nothing else in the browser does.
  override renderProperties(props: Record<string, unknown>): void {
    if (this._owner?.name && typeof this.value !== 'object') props.formValue = toText(this.value);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const owner = this._owner;
    const key = this._wireKey();
    if (!owner || gesture === 'type' || gesture === 'open') return super.eventsFor(gesture, text);
    if (gesture === 'check' || gesture === 'uncheck') {
      const change = gesture === 'check' ? 'add' : 'remove';
      return this.selected === (gesture === 'check') ? [] : [[owner, 'onSelect', { items: [key], change }]];
    }
    const select: GestureEvent = [owner, 'onSelect', { items: [key], reference: key }];
    if (gesture === 'select') return [select];
    if (!this.selectable) return [[this, 'onClick']];
    const change = this.selected ? 'remove' : 'add';
    const toggles = owner.multiple && owner.checkmark && !owner.checkmarkDeselectOthers;
    return [toggles ? [owner, 'onSelect', { items: [key], change }] : select, [this, 'onClick']];
  }
}

addFirstCellAccessors(Item);
