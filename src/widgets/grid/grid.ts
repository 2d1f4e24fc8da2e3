import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { prop } from '../../core/property.js';
import { LIST_MODEL } from '../../models/model-link.js';
import type { Renderer } from '../../models/renderer.js';
import { childOf } from '../base/children.js';
import { Label } from '../label/label.js';
import type { Line } from '../mesh/line.js';
import { Mesh } from '../mesh/mesh.js';
import { rendererProperty } from '../mesh/model-lines.js';
import type { Columns, Foot } from './columns.js';
import { Group, Groupfoot, Row, Rows } from './rows.js';

export { Column, Columns, Foot, Footer } from './columns.js';

export interface Grid extends Getters<Grid, 'rows' | 'columns' | 'foot'> {}

export class Grid extends define(Mesh, {
  tag: 'grid',
  description: 'Components in rows and columns: a table of data, or the layout of a form.',
  children: ['columns', 'auxhead', 'rows', 'foot', 'frozen', 'paging'],
  single: ['columns', 'foot', 'frozen', 'paging'],
  properties: {
    model: LIST_MODEL,
    rowRenderer: rendererProperty<Row>(),
    visibleRows: prop.integer('How many rows high it is; 0 for as many as it has.', { min: 0 }),
  },
}) {
  /** The `<rows>` that it made for a model, which gives way to one that the page declares. */
  declare private ownRows?: Rows;

  get rows(): Rows | null {
    this.flush();
    return childOf(this, 'rows');
  }

  get columns(): Columns | null {
    return childOf(this, 'columns');
  }

  get foot(): Foot | null {
    return childOf(this, 'foot');
  }

  /** The component in a row and column, rendered now if it was not; null if there is none. */
  getCell(row: number, column: number): Component | null {
    const model = this.listModel;
    const line = model
      ? row >= 0 && row < model.length
        ? this._lineAt(row)
        : null
      : this.rows?.children[row];
    return line?.children[column] ?? null;
  }

  /** A row that exists is rendered already. */
  renderRow(_row: Row): void {}
  renderRows(_rows: Iterable<Row>): void {}
  renderItems(_rows: Iterable<Row>): void {}

  override beforeChildAdded(child: Component, before: Component | null): void {
    super.beforeChildAdded(child, before);
    const present = child instanceof Rows ? childOf(this, 'rows') : null;
    if (present && present !== child && present !== this.ownRows)
      throw new UiException('<grid> takes only one <rows>.');
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (!(child instanceof Rows)) return;
    this._linesChanged();
    if (child === this.ownRows) return;
    this.ownRows?.detach();
    this.ownRows = undefined;
    this.modelLink?.invalidate();
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this._linesChanged();
  }

  /** @internal */
  override get _renderer(): Renderer<never> | null {
    return this.rowRenderer;
  }

  /** @internal */
  override _lineParent(): Rows {
    const rows = childOf<Rows>(this, 'rows');
    if (!rows) this.appendChild((this.ownRows = new Rows()));
    return rows ?? this.ownRows!;
  }

  /** @internal */
  override _lines(): Row[] {
    return childOf(this, 'rows')?.getChildren<Row>().toArray() ?? [];
  }

  /** @internal */
  override _newLine(kind: 'line' | 'group' | 'groupfoot'): Row {
    return new { line: Row, group: Group, groupfoot: Groupfoot }[kind]();
  }

  /** @internal */
  override _label(line: Line, text: string): void {
    line.appendChild(new Label(text));
  }
}
addGetters(Grid, ['rows', 'columns', 'foot']);
