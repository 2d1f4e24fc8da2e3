import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { listOf, type List } from '../../core/list.js';
import { expected, prop, toText } from '../../core/property.js';
import type { Template } from '../../core/template.js';
import type { RenderedItems } from '../../models/rendered-items.js';
import { childOf } from '../base/children.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { XulElement } from '../base/xul-element.js';
import { Label } from '../label/label.js';
import { COLSPAN, ROWSPAN } from '../mesh/cells.js';
import {
  GROUP_OPEN,
  groupOf,
  groupOpened,
  isGroup,
  isInClosedGroup,
  membersOfGroup,
  noteGroup,
} from '../mesh/grouping.js';
import { headerOf } from '../mesh/header.js';
import { ALIGNMENT, Line } from '../mesh/line.js';
import type { Grid } from './grid.js';

export interface Rows extends Getters<Rows, 'grid' | 'groups' | 'groupCount' | 'visibleItemCount'> {}

export class Rows extends define(XulElement, {
  tag: 'rows',
  description: 'The rows of a grid.',
  children: ['row'],
  parents: ['grid'],
}) {
  /** @internal */ declare _rendered?: RenderedItems;

  get grid(): Grid | null {
    return this.parent as Grid | null;
  }

  get groups(): List<Group> {
    return listOf(this.children.filter(isGroup) as Group[]);
  }

  get groupCount(): number {
    return this.grid?.groupsModel?.getGroupCount() ?? this.groups.length;
  }

  get visibleItemCount(): number {
    return this.grid?._countLines() ?? 0;
  }

  hasGroup(): boolean {
    return this.groupCount > 0;
  }

  override setTemplate(name: string, template: Template | null): Template | null {
    this.grid?.modelLink?.invalidate();
    return super.setTemplate(name, template);
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    noteGroup(this, child);
    this.grid?._linesChanged();
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this.grid?._linesChanged();
  }

  override conceals(child: Component): boolean {
    return isInClosedGroup(child);
  }
}
addGetters(Rows, ['grid', 'groups', 'groupCount', 'visibleItemCount']);

function toSpans(value: unknown): string | null {
  const spans = toText(value).trim();
  if (/^[\d\s,]*$/.test(spans)) return spans || null;
  throw expected('numbers with commas between them, as in "1,2"', value);
}

export interface Row extends Getters<Row, 'grid' | 'index' | 'group' | 'detailChild'> {}

export class Row extends define(Line, {
  tag: 'row',
  description: 'A row of a grid. Each child takes a column.',
  parents: ['rows'],
  single: ['detail'],
  properties: {
    ...ALIGNMENT,
    nowrap: prop.flag('Whether its text stays on one line.'),
    spans: {
      ...prop.optionalText('How many columns each child takes, as in `1,2`.', { samples: ['2'] }),
      coerce: toSpans,
    },
    sclass: prop.optionalText("CSS classes to add to its own. With none, it answers with its grid's.", {
      aliases: ['class'],
      derived: true,
      wire: (_: unknown, row: Component) => (row as { _sclass?: string | null })._sclass ?? null,
    }),
  },
}) {
  /** @internal */ declare _sclass?: string | null;

  // @ts-expect-error -- the table declares it as derived, which the intersected type does not show
  override get sclass(): string | null {
    return this._sclass ?? this.grid?.sclass ?? null;
  }

  override set sclass(sclass: string | null) {
    this.willChange('sclass');
    this._sclass = sclass || null;
  }

  get grid(): Grid | null {
    return (this.parent as Rows | null)?.grid ?? null;
  }

  /** Among all the rows, rendered or not. */
  get index(): number {
    return this._entry?.index ?? this.parent?.children.indexOf(this) ?? -1;
  }

  get group(): Group | null {
    return isGroup(this) ? (this as unknown as Group) : groupOf<Group>(this);
  }

  get detailChild(): Detail | null {
    return childOf(this, 'detail');
  }

  /** A child in a hidden column is out of reach. */
  override conceals(child: Component): boolean {
    const takesOneColumn = !this.spans && !isGroup(this) && !(child instanceof Cell && child.colspan > 1);
    return takesOneColumn && headerOf(child)?.visible === false;
  }
}
addGetters(Row, ['grid', 'index', 'group', 'detailChild']);

/** A row whose first child is a label that it can make itself. */
class LabelledRow extends define(Row, {
  argument: 'label',
  properties: {
    label: prop.optionalText('The text of its first label, which is made if there is none.', {
      derived: true,
      mirror: true,
      wire: false,
    }),
  },
}) {
  override get label(): string | null {
    return this.firstLabel()?.value ?? null;
  }

  override set label(label: string | null) {
    if (!this.firstChild) this.appendChild(new Label());
    const first = this.firstLabel();
    if (!first)
      throw new UiException(`The first child of ${this.toString()} is no label, so it has none to set.`);
    first.value = label ?? '';
  }

  private firstLabel(): Label | null {
    const first = this.firstChild instanceof Cell ? this.firstChild.firstChild : this.firstChild;
    return first instanceof Label ? first : null;
  }
}

export interface Group extends Getters<Group, 'items' | 'itemCount' | 'groupfoot'> {}

export class Group extends define(LabelledRow, {
  tag: 'group',
  description: 'A row that heads those after it, and opens and closes them.',
  properties: { open: GROUP_OPEN },
  events: { onOpen: OPEN_EVENT },
}) {
  get items(): List<Row> {
    return membersOfGroup<Row>(this).lines;
  }

  get itemCount(): number {
    return this.items.length;
  }

  get groupfoot(): Groupfoot | null {
    return membersOfGroup<Groupfoot>(this).foot;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'open') groupOpened(this);
  }
}
addGetters(Group, ['items', 'itemCount', 'groupfoot']);

export class Groupfoot extends define(LabelledRow, {
  tag: 'groupfoot',
  description: 'The row that ends a group, as with its totals.',
}) {}

export class Cell extends define(XulElement, {
  tag: 'cell',
  description: "A cell of a grid's row or of a box, for several components or several columns.",
  properties: { ...ALIGNMENT, colspan: COLSPAN, rowspan: ROWSPAN },
}) {}

export class Detail extends define(XulElement, {
  tag: 'detail',
  description: 'More about a row, which opens under it.',
  parents: ['row'],
  properties: {
    open: prop.flag('Whether its content is shown.', { writtenBy: 'onOpen' }),
    contentStyle: prop.optionalText('Inline CSS for its content.', {
      language: 'style',
      samples: ['color: red'],
    }),
    contentSclass: prop.optionalText('CSS classes for its content.'),
  },
  events: { onOpen: OPEN_EVENT },
}) {
  override conceals(): boolean {
    return !this.open;
  }
}
