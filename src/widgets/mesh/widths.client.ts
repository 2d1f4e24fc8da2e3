import { shareOf } from '../../client/element.js';
import { refresh, type HeaderWidget, type Layout } from './layout.client.js';

/** Under this, the table scrolls sideways before its flexible columns get narrower. */
const NARROWEST_EM = 5;

export interface Widths {
  /** For each column shown; undefined for an even share. */
  columns: (string | undefined)[];
  /** An empty column takes the room that the others leave. */
  hasFiller: boolean;
  /** Absent where the content sizes the columns. */
  minimum?: string;
}

function ownWidth(layout: Layout, header: HeaderWidget): string | undefined {
  const { width, hflex } = header.props;
  const isFitted = hflex === 'min' && layout.mesh.props.visible;
  const pixels = layout.dragged?.get(header) ?? (isFitted ? layout.fitted.get(header) : undefined);
  if (pixels !== undefined) return `${pixels}px`;
  const length = /^\s*(\d*\.?\d+)\s*([a-z]*|%)[\s;]*$/i.exec(shareOf(hflex) ? '' : (width ?? ''));
  return length ? length[1]! + (length[2] || 'px') : undefined;
}

export function widthsOf(layout: Layout): Widths {
  const { shown, mesh, columnCount } = layout;
  const { span, sizedByContent, hflex } = mesh.props;
  if (shown.length === 0) {
    const isEven = columnCount > 1 && !sizedByContent && hflex !== 'min' && !layout.hasSizedCells;
    return {
      columns: isEven ? Array<string>(columnCount).fill(`${100 / columnCount}%`) : [],
      hasFiller: false,
    };
  }
  const own = shown.map((header) => ownWidth(layout, header));
  const fixed = own.filter((width) => width !== undefined && !width.endsWith('%'));
  const isAuto = sizedByContent || (hflex === 'min' && fixed.length < own.length);
  const lengths = [...fixed, `${(own.length - fixed.length) * NARROWEST_EM}em`];
  const minimum = isAuto ? undefined : `calc(${lengths.join(' + ')})`;
  if (fixed.length === own.length) {
    const spanning = /^\d+$/.test(span ?? '') ? layout.places[Number(span)] : undefined;
    const columns = own.map((width, at) => (at === spanning ? undefined : width));
    return { columns, minimum, hasFiller: (!span || span === 'false') && !sizedByContent };
  }
  // A table gives fixed columns their width first, and scales percentages to what is left.
  const shares = shown.map((header, at) => (own[at] ? 0 : shareOf(header.props.hflex) || 1));
  const sum = shares.reduce((all, share) => all + share, 0);
  const spare = own.reduce((rest, width) => rest - (width?.endsWith('%') ? parseFloat(width) : 0), 100);
  const isEven = new Set(shares.filter(Boolean)).size < 2 || spare <= 0;
  const columns = own.map((width, at) => width ?? (isEven ? undefined : `${(shares[at]! / sum) * spare}%`));
  return { columns, minimum, hasFiller: false };
}

/** The widths of the columns shown, as they are now. */
export function measureColumns(layout: Layout, table: HTMLTableElement): number[] {
  const cols = table.querySelectorAll(':scope > colgroup > col');
  return layout.shown.map(
    (header, at) =>
      header.element?.getBoundingClientRect().width || (cols[at]?.getBoundingClientRect().width ?? 0),
  );
}

/** The widths that their content needs. */
export function measureContent(layout: Layout, table: HTMLTableElement): number[] {
  const body = table.parentElement!;
  const { scrollLeft, scrollTop } = body;
  table.classList.add('z-mesh-measuring');
  const widths = measureColumns(layout, table).map(Math.ceil);
  table.classList.remove('z-mesh-measuring');
  if (body.scrollLeft !== scrollLeft || body.scrollTop !== scrollTop) body.scrollTo(scrollLeft, scrollTop);
  return widths;
}

export const hasFittedColumns = (layout: Layout): boolean =>
  layout.shown.some(({ props }) => props.hflex === 'min');

export function fitColumns(layout: Layout, table: HTMLTableElement): void {
  if (!hasFittedColumns(layout)) return;
  // While rows come and go by scrolling, a column only grows.
  const onlyGrows = layout.mesh.props.extent?.kind === 'scroll';
  for (const [at, needed] of measureContent(layout, table).entries()) {
    const header = layout.shown[at]!;
    const old = layout.fitted.get(header) ?? 0;
    if (header.props.hflex !== 'min' || needed === old || (onlyGrows && needed < old)) continue;
    layout.fitted.set(header, needed);
    refresh(layout.mesh);
  }
}
