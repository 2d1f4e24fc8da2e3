import type { HTMLAttributes, VNode } from 'preact';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { drawCells, lineLook } from './cells.client.js';
import { layoutOf } from './layout.client.js';
import { isBranch, Selection } from './selection.client.js';

/** The `tr` of a list item, or of a tree item's row. */
export function drawItemRow(row: Widget, item: Widget): VNode {
  const layout = layoutOf(item);
  const selection = layout.mesh.state(Selection);
  const { disabled, selectable, open, loadState } = item.props;
  const [look, position] = lineLook(item);
  const isSelected = selection.has(item);
  const name = row === item ? 'z-listitem' : 'z-treerow';
  const className = classes(
    look,
    isSelected && `z-mesh-selected ${name}-selected`,
    Boolean(disabled) && `z-mesh-disabled ${name}-disabled`,
    selection.active === item && `z-mesh-active ${name}-focus`,
  );
  const inTree: HTMLAttributes<HTMLTableRowElement> = {
    'aria-level': layout.levelOf(item) + 1,
    'aria-expanded': isBranch(item) ? Boolean(open) : undefined,
    'aria-busy': loadState === 'loading' || undefined,
  };
  return (
    <tr
      {...rootAttributes(row, className)}
      {...position}
      {...(row !== item && inTree)}
      role="row"
      aria-selected={selectable || isSelected ? isSelected : undefined}
      aria-disabled={Boolean(disabled) || undefined}
    >
      {drawCells(row)}
    </tr>
  );
}
