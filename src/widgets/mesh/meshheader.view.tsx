import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, flowOf } from '../../client/element.js';
import { CHEVRON_DOWN, glyph } from '../base/glyph.client.js';
import { drawImageAndLabel } from '../base/label-image.client.js';
import { cellAttributes, placeOf } from './cells.client.js';
import {
  moveColumn,
  resizeBy,
  resizeToContent,
  startMoving,
  startResizing,
} from './column-gestures.client.js';
import { ARROW_DOWN, ARROW_UP, ColumnMenu } from './column-menu.client.js';
import { layoutOf, type HeaderWidget, type MeshWidget } from './layout.client.js';
import { Selection } from './selection.client.js';

const RESIZE_STEP = 16;

const isOnControl = ({ target }: Event): boolean =>
  (target as Element).closest(
    'th :is(input, button, select, textarea, a, label, [popover], .z-mesh-sizer)',
  ) !== null;

function drawSelectAll(mesh: MeshWidget): VNode {
  const selection = mesh.state(Selection);
  const { coverage } = selection;
  if (coverage === 'unknown' || !mesh.props.multiple) return <span class="z-mesh-lead z-mesh-no-check" />;
  return (
    <span class="z-mesh-lead">
      <input
        class="z-checkbox-input z-mesh-check"
        type="checkbox"
        checked={coverage === 'all'}
        indeterminate={coverage === 'some'}
        disabled={Boolean(mesh.props.disabled)}
        aria-label={mesh.text('selectAll')}
        onClick={(event) => selection.selectAll(coverage !== 'all', event)}
      />
    </span>
  );
}

export default function HeaderView(widget: HeaderWidget): VNode {
  const { props } = widget;
  const { sortable, sortDirection } = props;
  const layout = layoutOf(widget);
  const { mesh, shown } = layout;
  const { sizable, reorderable, menupopup } = layout.heads?.props ?? {};
  const hasMenu = menupopup !== 'none' && menupopup !== '';
  const [isMenuOpen, setMenuOpen] = useState(false);

  const sort = (): void =>
    void (sortable && widget.fire('onSort', { ascending: sortDirection !== 'ascending' }));
  const openMenu = (): void => (menupopup === 'auto' ? setMenuOpen(!isMenuOpen) : void widget.fire('onMenu'));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const step = ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * flowOf(widget.element!);
    const neighbour = shown[shown.indexOf(widget) + step];
    if ((key === 'Enter' || key === ' ') && sortable) sort();
    else if (key === 'ArrowDown' && hasMenu) openMenu();
    else if (step && shiftKey && (ctrlKey || metaKey) && reorderable) {
      moveColumn(layout, widget, neighbour);
      // An element that is moved loses the focus.
      queueMicrotask(() => widget.element?.focus());
    } else if (step && shiftKey && sizable) resizeBy(layout, widget, step * RESIZE_STEP);
    else if (step) neighbour?.element?.focus();
    else return;
    event.preventDefault();
  };

  const isSorted = sortDirection !== 'natural';
  const hasCheck = mesh.props.checkmark && placeOf(widget).isLead;
  const Cell = props.label || widget.first || props.tooltiptext ? 'th' : 'td';
  const isControl = Cell === 'th' && (sortable || sizable || reorderable || hasMenu);
  const attributes = cellAttributes(
    widget,
    classes(
      'z-mesh-header',
      sortable && `z-mesh-sortable ${props.zclass}-sort`,
      mesh.props.span === String(layout.headers.indexOf(widget)) && 'z-mesh-spanning',
      props.align === 'right' && 'z-mesh-end',
    ),
  );
  return (
    <Cell
      {...attributes}
      scope={Cell === 'th' ? 'col' : undefined}
      tabindex={attributes.tabindex ?? (isControl ? 0 : undefined)}
      aria-label={props.label || widget.first ? undefined : (props.tooltiptext ?? undefined)}
      aria-sort={isSorted && Cell === 'th' ? sortDirection : undefined}
      onClick={(event) => !isOnControl(event) && sort()}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => reorderable && !isOnControl(event) && startMoving(layout, widget, event)}
    >
      <div class="z-mesh-led">
        {hasCheck && drawSelectAll(mesh)}
        <div class={classes(`z-mesh-content ${props.zclass}-content`, flexClass(widget))}>
          {drawImageAndLabel(props)}
          {drawChildren(widget)}
          {(sortable || isSorted) && (
            <span class={`z-mesh-sorticon ${props.zclass}-sorticon`}>
              {glyph(sortDirection === 'descending' ? ARROW_DOWN : ARROW_UP)}
            </span>
          )}
        </div>
      </div>
      {hasMenu && (
        <button
          type="button"
          class={`z-glyph-button z-mesh-menu-button ${props.zclass}-button`}
          tabindex={-1}
          aria-label={mesh.text('menu')}
          aria-haspopup="menu"
          aria-expanded={isMenuOpen}
          onClick={openMenu}
        >
          {glyph(CHEVRON_DOWN)}
        </button>
      )}
      {isMenuOpen && <ColumnMenu layout={layout} header={widget} close={() => setMenuOpen(false)} />}
      {sizable && (
        <span
          class="z-mesh-sizer"
          onPointerDown={(event) => startResizing(layout, widget, event)}
          onDblClick={() => resizeToContent(layout, widget)}
        />
      )}
    </Cell>
  );
}
