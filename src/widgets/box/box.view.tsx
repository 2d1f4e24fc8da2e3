import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import {
  classes,
  css,
  fillsHeight,
  laidOutChildren,
  rootAttributes,
  shareOf,
  sitsOnBaseline,
  takesRoom,
} from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import type { Box } from './box.js';
import { isRow, Panes } from './panes.client.js';
import '../layout/layout.css';
import './box.css';

/** Old pages use the words of HTML tables. */
function sideOf(words: string): 'start' | 'center' | 'end' {
  return /center|middle/.test(words) ? 'center' : /end|right|bottom/.test(words) ? 'end' : 'start';
}

const share = (weight: number): string => `minmax(0,${weight}fr)`;

/** The grid track of a child's cell. `given` is its entry in `widths`. */
function trackOf(box: WidgetOf<Box>, child: Widget, given: string | undefined, isSplit: boolean): string {
  if (child.is('splitter')) return 'max-content';
  const dragged = box.state(Panes).sizes.get(child);
  if (isSplit && dragged !== undefined) return share(dragged);
  const flex = shareOf(child.props[isRow(box) ? 'hflex' : 'vflex']);
  if (flex) return share(flex);
  const asked = child.props[isRow(box) ? 'width' : 'height'] as string | null;
  // Beside a splitter, 100% means all of its pane.
  const own = (isSplit ? asked !== '100%' : child.is('cell')) && asked;
  const size = (given || own || '').replace(/^\d+$/, '$&px');
  // A track that CSS cannot read would take all the others with it.
  if (!CSS.supports('margin-top', size) || size === 'auto')
    return isSplit || !box.props.sizedByContent ? share(1) : 'auto';
  return size.endsWith('%') ? `minmax(${isSplit ? 0 : 'min-content'},${size})` : size;
}

/** A grid with a cell for each child, as ZK's table has. */
export default function BoxView(widget: WidgetOf<Box>): VNode {
  const { align, pack, spacing, widths } = widget.props;
  const row = isRow(widget);
  const children = laidOutChildren(widget);
  const panes = widget.state(Panes);
  const isSplit = children.some((child) => child.is('splitter') && takesRoom(child));
  const given = widths?.split(',') ?? [];
  const spreads = pack.includes('stretch');
  const tracks: string[] = [];
  let count = 0;
  let isCollapsed = false;

  const cells = children.map((child, index) => {
    const size = child.is('splitter') ? undefined : given[count++]?.trim();
    const hidden = panes.isCollapsed(children, index);
    isCollapsed ||= hidden;
    const track = takesRoom(child) && !hidden && trackOf(widget, child, size, isSplit);
    if (track) tracks.push(track);
    if (child.is('splitter')) return draw(child);
    const isSized = isSplit || child.is('cell');
    const className = classes(
      'z-box-cell',
      isSplit && 'z-box-pane',
      row && !isSplit && align === 'start' && sitsOnBaseline(child) && 'z-layout-baseline',
      isSized && child.props[row ? 'width' : 'height'] !== null && 'z-box-sized',
      !row && track === 'auto' && !spreads && fillsHeight(child) && 'z-layout-natural',
      !takesRoom(child) && 'z-layout-roomless',
      child.is('cell') &&
        `z-box-valign-${sideOf((widget.watch(child).props.valign as string | null) || (row ? align : ''))}`,
      hidden && 'z-hidden',
    );
    return (
      <div key={child.key} class={className}>
        {draw(child)}
      </div>
    );
  });

  const [along, across] = [sideOf(pack), sideOf(align)];
  const fillsWidth =
    !row && (isSplit || align === 'stretch' || children.some(({ props }) => shareOf(props.hflex)));
  // What stays beside a collapsed pane takes its room.
  const mustGrow = isCollapsed && !tracks.some((track) => track.endsWith('fr)') && track !== share(0));
  const template = tracks.map((track) => (mustGrow && track !== 'max-content' ? share(1) : track));
  const style = css({
    [row ? 'grid-template-columns' : 'grid-template-rows']: template.join(' '),
    [row ? 'justify-content' : 'align-content']: spreads ? 'stretch' : `safe ${along}`,
    gap: spacing === 'auto' ? 0 : spacing,
  });
  const handsOnHeight =
    isSplit ||
    (row ? align === 'stretch' : widths) ||
    children.some((child) => fillsHeight(child) || child.is('cell') || child.is('borderlayout'));
  const [x, y] = row ? [spreads ? along : 'start', across] : [across, spreads ? along : 'start'];
  const className = classes(
    `z-box z-box-${row ? 'row' : 'column'} z-box-x-${x} z-box-y-${y}`,
    align === 'stretch' && 'z-box-stretch',
    fillsWidth && 'z-box-filled',
    isSplit && 'z-box-split',
    widget.props.height?.endsWith('px') && !handsOnHeight && 'z-box-growing',
  );
  return <div {...rootAttributes(widget, className, style)}>{cells}</div>;
}
