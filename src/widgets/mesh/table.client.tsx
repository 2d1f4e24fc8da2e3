import type { ComponentChildren, HTMLAttributes, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { draw } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import { PagingCopy, type PagingWidget } from '../paging/bar.client.js';
import { Fitting } from './fitting.client.js';
import { childOf, Layout, rowOf, type MeshWidget } from './layout.client.js';
import { Scroller } from './scroller.client.js';
import { Selection } from './selection.client.js';
import { widthsOf } from './widths.client.js';
import './mesh.css';
import './header.css';

/** A native form gets the values of the selected items. */
function drawFormValues(mesh: MeshWidget): VNode[] {
  const { name } = mesh.props;
  const parts = name ? mesh.children : [];
  for (const part of parts) if (part.is('treechildren') || part.is('treeitem')) parts.push(...part.children);
  return parts
    .filter((part) => part.is('item') && mesh.watch(part).props.selected)
    .map(({ key, props }) => (
      <input key={key} type="hidden" name={name!} value={(props.formValue as string) ?? ''} />
    ));
}

function drawStatus(mesh: MeshWidget, isEmpty: boolean): VNode | false {
  const { loadState, emptyMessage, zclass } = mesh.props;
  if (loadState === 'failed') {
    return (
      <div class="z-mesh-status z-mesh-error" role="alert">
        {mesh.text('failed')}
        <button type="button" class="z-button" onClick={() => mesh.fire('onRetry')}>
          {mesh.text('retry')}
        </button>
      </div>
    );
  }
  const text = loadState === 'loading' ? mesh.text('loading') : emptyMessage;
  return (
    isEmpty && Boolean(text) && <div class={`z-mesh-status z-mesh-empty ${zclass}-emptybody`}>{text}</div>
  );
}

function selectingAttributes(
  mesh: MeshWidget,
  tabindex: number | undefined,
): HTMLAttributes<HTMLTableElement> {
  const selection = mesh.state(Selection);
  const { multiple, disabled } = mesh.props;
  const { active } = selection;
  return {
    role: mesh.is('tree') ? 'treegrid' : 'grid',
    tabindex: disabled ? undefined : (tabindex ?? 0),
    'aria-multiselectable': multiple || undefined,
    'aria-disabled': Boolean(disabled) || undefined,
    'aria-activedescendant': active && rowOf(active).uuid,
    onClick: (event) => selection.click(event),
    onContextMenu: (event) => selection.click(event),
    onKeyDown: (event) => selection.key(event),
    onFocus: ({ currentTarget }) => currentTarget.matches(':focus-visible') && selection.focused(),
    onMouseDown(event) {
      // Shift and a click would select the text of the rows between.
      if (event.shiftKey && multiple) getSelection()?.removeAllRanges();
    },
  };
}

/** The keys that a grid's body would scroll by with an animation, which the lines that arrive would cut short. */
function jump(mesh: MeshWidget, event: KeyboardEvent): void {
  const { extent } = mesh.props;
  if (event.target !== event.currentTarget || extent?.kind !== 'scroll' || !/^(Home|End)$/.test(event.key))
    return;
  event.preventDefault();
  mesh.state(Scroller).reveal(event.key === 'End' ? extent.total - 1 : 0, true);
}

/** A grid, listbox or tree: one table in one scrolling box, with a head and a foot that stay in view. */
export function useTable(mesh: MeshWidget, drawLines: (layout: Layout) => ComponentChildren): VNode {
  const { props } = mesh;
  const [layout, scroller, fitting] = [mesh.state(Layout), mesh.state(Scroller), mesh.state(Fitting)];
  const isSelecting = mesh.is('selecting');
  scroller.remember();
  layout.update();
  useLayoutEffect(() => {
    const selected = layout.lines.findIndex((line) => line.props.selected);
    if (selected > 0) queueMicrotask(() => scroller.reveal(layout.first + selected, false));
    return fitting.follow();
  }, []);
  // By then its parts have drawn too.
  useLayoutEffect(() => queueMicrotask(() => fitting.fit()));
  (mesh.methods ??= {}).reveal = (index: number, isForced: boolean) => {
    if (isSelecting) mesh.state(Selection).forget();
    scroller.reveal(index, isForced);
  };

  const { columns, hasFiller, minimum } = widthsOf(layout);
  const foot = childOf(mesh, 'meshfoot');
  const pager = mesh.watch(childOf<PagingWidget>(mesh, 'paging'));
  const isLoading = props.loadState === 'loading';
  const { tabindex, ...root } = rootAttributes(
    mesh,
    classes('z-mesh', isLoading && 'z-mesh-loading', Boolean(props.disabled) && 'z-mesh-disabled'),
  );
  const name = props.$client?.attributes?.['aria-label'];
  const isVirtual = props.extent?.kind === 'scroll';
  const status = props.loadState !== 'failed' && drawStatus(mesh, layout.lines.length === 0 && !isVirtual);
  const drawPad = (): VNode => (
    <tbody class="z-mesh-pad" aria-hidden="true">
      <tr>
        <td colSpan={layout.columnCount} />
      </tr>
    </tbody>
  );
  return (
    <div {...root} role={name ? 'group' : undefined} tabindex={isSelecting ? undefined : tabindex}>
      {pager && props.pagingPosition === 'top' && draw(pager)}
      {pager && props.pagingPosition === 'both' && <PagingCopy widget={pager} />}
      <div class={`z-mesh-body ${props.zclass}-body`} onKeyDown={(event) => jump(mesh, event)}>
        <table
          class={classes(
            'z-mesh-table',
            !minimum && 'z-mesh-auto',
            hasFiller && 'z-mesh-filled',
            layout.headRows.length === 0 && 'z-mesh-headless',
            props.sizedByContent && 'z-mesh-nowrap',
          )}
          style={minimum && `min-width:${minimum}`}
          aria-label={name ?? props.tooltiptext ?? undefined}
          aria-busy={isLoading || undefined}
          aria-rowcount={props.extent ? layout.total + layout.headRows.length : undefined}
          {...(isSelecting && selectingAttributes(mesh, tabindex))}
        >
          {columns.length > 0 && (
            <colgroup>
              {columns.map((width) => (
                <col style={width && `width:${width}`} />
              ))}
              {hasFiller && <col />}
            </colgroup>
          )}
          {layout.headRows.length > 0 && (
            <thead class={`${props.zclass}-header`}>{layout.headRows.map((row) => draw(row))}</thead>
          )}
          {isVirtual && drawPad()}
          {drawLines(layout)}
          {isVirtual && drawPad()}
          {foot && status && (
            <tbody>
              <tr>
                <td colSpan={layout.columnCount}>{status}</td>
              </tr>
            </tbody>
          )}
          {foot && <tfoot class={`${props.zclass}-footer`}>{draw(foot)}</tfoot>}
        </table>
        {!foot && status}
      </div>
      {props.loadState === 'failed' && drawStatus(mesh, false)}
      {pager && props.pagingPosition !== 'top' && draw(pager)}
      {drawFormValues(mesh)}
    </div>
  );
}
