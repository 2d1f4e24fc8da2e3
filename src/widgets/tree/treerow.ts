import { define } from '../../core/define.js';
import type { Block } from '../../core/event-row.js';
import type { Gesture, GestureEvent } from '../../core/request.js';
import { childOf } from '../base/children.js';
import { XulElement } from '../base/xul-element.js';
import { gestureOnParent, LabelCell } from '../mesh/cells.js';
import { addFirstCellAccessors, FIRST_CELL } from '../mesh/first-cell.js';
import { headerOf } from '../mesh/header.js';
import { meshOf } from '../mesh/line.js';
import type { Treecol } from './columns.js';
import type { Tree } from './tree.js';
import type { Treechildren, Treeitem } from './treeitem.js';

export class Treerow extends define(XulElement, {
  tag: 'treerow',
  description: 'The row of a tree item, with a cell for each column.',
  argument: 'label',
  children: ['treecell'],
  parents: ['treeitem'],
  properties: FIRST_CELL,
}) {
  getTree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  getLevel(): number {
    return (this.parent as Treeitem | null)?.level ?? 0;
  }

  getLinkedTreechildren(): Treechildren | null {
    return childOf(this.parent, 'treechildren');
  }

  override isInState(state: Exclude<Block, 'modal'>): boolean {
    return super.isInState(state) || (state === 'disabled' && this.parent?.isInState(state) === true);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gestureOnParent(this, gesture, text);
  }

  /** @internal */
  _firstCell(isMade: boolean): Treecell | null {
    if (isMade && !this.firstChild) this.appendChild(new Treecell());
    return this.firstChild as Treecell | null;
  }
}

addFirstCellAccessors(Treerow);

export class Treecell extends define(LabelCell, {
  tag: 'treecell',
  description: 'A cell of a tree row: a label, a picture, and any components.',
  parents: ['treerow'],
}) {
  getTree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  getTreecol(): Treecol | null {
    return headerOf(this);
  }

  getLevel(): number {
    return (this.parent as Treerow | null)?.getLevel() ?? 0;
  }

  getMaxlength(): number {
    return this.getTreecol()?.maxlength ?? 0;
  }
}
