import type { Widget, WidgetOf } from '../../client/widget.js';
import type { Header } from './header.js';
import type { Heads } from './heads.js';
import type { Extent } from './mesh.js';
import type { SelectingMesh } from './selecting-mesh.js';

/** A grid, listbox or tree. What only some of them have is undefined for the others. */
export type MeshWidget = WidgetOf<SelectingMesh, { extent: Extent | null; visibleRows?: number }>;
export type HeaderWidget = WidgetOf<Header, { maxlength?: number }>;

export const childOf = <W extends Widget = Widget>(parent: Widget | null, view: string): W | null =>
  (parent?.children.find((child) => child.is(view)) as W | undefined) ?? null;

export const isGroup = (line: Widget): boolean => line.is('group') || line.is('listgroup');
export const isGroupfoot = (line: Widget): boolean => line.is('groupfoot') || line.is('listgroupfoot');

/** Draws a widget again without telling those that watch it. */
export const refresh = (widget: Widget | null | undefined): void => widget?.drawing?.forceUpdate();

/** The widget whose element is a line's `tr`. */
export const rowOf = (line: Widget): Widget => (line.is('treeitem') && childOf(line, 'treerow')) || line;

/** A part that is the root of a page has no mesh, and so an empty layout of its own. */
export const layoutOf = (part: Widget): Layout => (part.closest('mesh') ?? part).state(Layout);

/** How many columns a cell covers. `at` is its index in its row. */
export const spanOf = (cell: Widget, at: number): number =>
  Number(
    cell.parent!.is('row') && !cell.is('cell')
      ? (cell.parent!.props.spans as string | null)?.split(',')[at]
      : (cell.props.span ?? cell.props.colspan),
  ) || 1;

/** From this many columns on, those without a width in pixels are taken to be narrow. */
const MANY_COLUMNS = 6;

/** The class of the cells of a column that is too narrow to break words in, or also for the usual padding. */
export function narrowness({ headers, shown }: Layout, index: number): string | false {
  const column = headers[index]?.props;
  const pixels = !column?.hflex && Number(column?.width?.replace(/px;?$/, ''));
  // A cell past the last header has no room of its own.
  const isNarrow = pixels ? pixels <= 100 : shown.length >= (column ? MANY_COLUMNS : 1);
  return isNarrow && (pixels && pixels <= 50 ? 'z-mesh-narrow z-mesh-tight' : 'z-mesh-narrow');
}

/** The columns and the lines that a mesh shows, worked out each time it draws. Its parts read them from here. */
export class Layout {
  heads: WidgetOf<Heads> | null = null;
  /** In the order of the components. */
  headers: HeaderWidget[] = [];
  /** The visible ones, in the order in which they are shown. */
  shown: HeaderWidget[] = [];
  /** For each header its index in `shown`, or -1. */
  places: number[] = [];
  isReordered = false;
  columnCount = 1;
  /** Without headers, whether cells ask for widths of their own. */
  hasSizedCells = false;
  frozen: { columns: number; rightColumns: number; start: number } = {
    columns: 0,
    rightColumns: 0,
    start: 0,
  };
  headRows: Widget[] = [];
  lines: Widget[] = [];
  /** With those of the other pages, where the browser has them. */
  allLines: Widget[] = [];
  /** The index of the first of `lines` among all. */
  first = 0;
  total = 0;
  /** Whether some line of a tree can be opened, so that all leave room for the arrow. */
  hasBranches = false;
  /** Widths in pixels that the content needs, and those that the user is dragging. */
  readonly fitted = new WeakMap<Widget, number>();
  dragged: Map<Widget, number> | null = null;
  private positions = new Map<Widget, { index: number; level: number }>();
  private look = '';

  constructor(readonly mesh: MeshWidget) {}

  /** -1 for a line that is not shown. */
  indexOf(line: Widget): number {
    return this.positions.get(line)?.index ?? -1;
  }

  levelOf(line: Widget): number {
    return this.positions.get(line)?.level ?? 0;
  }

  lineAt(index: number): Widget | undefined {
    return this.lines[index - this.first];
  }

  /** The lines that the keyboard can reach: all of them, or those of the page. */
  get reach(): [from: number, to: number] {
    return this.mesh.props.extent?.kind === 'scroll'
      ? [0, this.total]
      : [this.first, this.first + this.lines.length];
  }

  update(): void {
    const old = this.positions;
    this.readColumns();
    this.readLines();
    const { props } = this.mesh;
    const look = JSON.stringify([
      [
        props.checkmark,
        props.multiple,
        props.disabled,
        props.oddRowSclass,
        props.maxlength,
        props.span,
        props.extent === null,
      ],
      [this.places, this.columnCount, this.frozen, this.hasBranches, this.headRows.length],
      this.headers.map(({ props: column }, index) => [
        column.align,
        column.valign,
        column.maxlength,
        column.hflex,
        narrowness(this, index),
      ]),
    ]);
    for (const [line, { index, level }] of this.positions) {
      const was = old.get(line);
      if (!was || (look === this.look && was.index === index && was.level === level)) continue;
      refresh(line);
      refresh(rowOf(line));
    }
    this.look = look;
    for (const part of this.mesh.children) if (!part.is('line') && !part.is('paging')) refresh(part);
  }

  private readColumns(): void {
    const { mesh } = this;
    const heads = (this.heads = mesh.watch(childOf<WidgetOf<Heads>>(mesh, 'meshheads')));
    const headers = (this.headers = (heads?.children ?? []).map((header) =>
      mesh.watch(header as Widget as HeaderWidget),
    ));
    const asked = heads?.props.columnOrder?.split(',').flatMap((index) => headers[Number(index)] ?? []) ?? [];
    this.isReordered = asked.length > 0;
    this.shown = [...new Set([...asked, ...headers])].filter((header) => header.props.visible);
    this.places = headers.map((header) => this.shown.indexOf(header));
    this.headRows = mesh.children
      .filter((child) => child.is('meshheads') || child.is('auxhead'))
      .map((row) => mesh.watch(row));
    const { columns = 0, rightColumns = 0, start = 0 } = mesh.watch(childOf(mesh, 'frozen'))?.props ?? {};
    // Hidden columns count among the frozen ones.
    const visible = (some: HeaderWidget[]): number => some.filter((header) => header.props.visible).length;
    this.frozen = {
      columns: visible(headers.slice(0, Number(columns))),
      rightColumns: rightColumns ? visible(headers.slice(-Number(rightColumns))) : 0,
      start: Number(start),
    };
  }

  private readLines(): void {
    const { mesh } = this;
    const { extent } = mesh.props;
    let found: [line: Widget, level: number][] = [];
    this.hasBranches = false;
    const visit = (parent: Widget | null, level: number): void => {
      let isClosed = false;
      for (let line = parent?.first; line; line = line.next) {
        if (!line.is('line')) continue;
        const { visible, offstage, open } = mesh.watch(line).props;
        const inner = line.is('treeitem') ? mesh.watch(childOf(line, 'treechildren')) : null;
        if (visible && !offstage && (!isClosed || isGroup(line))) found.push([line, level]);
        if (isGroup(line) || isGroupfoot(line)) isClosed = open === false;
        if (inner) this.hasBranches = true;
        if (visible && open && inner?.props.visible) visit(inner, level + 1);
      }
    };
    const parent = mesh.is('listbox')
      ? mesh
      : mesh.watch(childOf(mesh, mesh.is('grid') ? 'rows' : 'treechildren'));
    if (parent === mesh || parent?.props.visible) visit(parent, 0);
    this.allLines = found.map(([line]) => line);
    if (extent?.kind === 'slice') found = found.slice(extent.first, extent.first + extent.most);
    this.first = extent?.first ?? 0;
    this.total = extent?.total ?? found.length;
    this.lines = found.map(([line]) => line);
    this.positions = new Map(found.map(([line, level], at) => [line, { index: this.first + at, level }]));
    const rows = this.shown.length > 0 ? [] : this.lines.slice(0, 50).map((line) => rowOf(line).children);
    // A lone cell that spans its row says nothing of the columns.
    const counts = rows.map((cells) =>
      cells.length > 1 ? cells.reduce((sum, cell, at) => sum + spanOf(cell, at), 0) : 1,
    );
    this.columnCount = Math.max(1, this.shown.length, ...counts);
    this.hasSizedCells = rows
      .flat()
      .some((cell) => cell.is('detail') || (cell.props.width && (cell.is('cell') || cell.is('meshcell'))));
  }
}
