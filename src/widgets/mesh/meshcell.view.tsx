import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { drawImage } from '../base/label-image.client.js';
import { cellAttributes, cropped, drawToggle, placeOf } from './cells.client.js';
import type { LabelCell } from './cells.js';
import { isGroup, isGroupfoot, layoutOf } from './layout.client.js';
import { isBranch, isFree, Selection } from './selection.client.js';

/** What stands before the content of an item's first cell: its indent, its arrow and its check mark. */
function drawLead(item: Widget): VNode | null {
  const layout = layoutOf(item);
  const { mesh } = layout;
  const { checkmark, multiple, disabled } = mesh.props;
  const isTree = item.is('treeitem');
  const hasCheck = checkmark && (item.props.selectable || !(isGroup(item) || isGroupfoot(item)));
  if (!isTree && !hasCheck && !isGroup(item)) return null;
  const type = multiple ? 'checkbox' : 'radio';
  const toggle = isBranch(item) && drawToggle(item, isTree ? 'z-tree-icon' : 'z-listgroup-icon');
  return (
    <span class="z-mesh-lead" style={isTree ? `--z-level:${layout.levelOf(item)}` : undefined}>
      {toggle || (isTree && layout.hasBranches && <span class="z-mesh-toggle z-tree-spacer" />)}
      {hasCheck && (
        <input
          class={`z-${type}-input z-mesh-check`}
          type={type}
          tabindex={-1}
          checked={mesh.state(Selection).has(item)}
          disabled={Boolean(disabled) || !isFree(item)}
          aria-label={mesh.text('select')}
        />
      )}
    </span>
  );
}

/** A cell of a list item, a tree row or a foot. */
export default function MeshCellView(widget: WidgetOf<LabelCell>): VNode {
  const { props, parent } = widget;
  const { isLead, maxlength } = placeOf(widget);
  const item = parent?.is('treerow') ? parent.parent : parent?.is('item') ? parent : null;
  const lead = item && isLead ? drawLead(item) : null;
  const content = (
    <div class={classes(`z-mesh-content ${props.zclass}-content`, widget.first && flexClass(widget))}>
      {(props.image ?? props.iconSclass) && drawImage(props)}
      {cropped(props.label, item ? maxlength : 0)}
      {widget.first && drawChildren(widget)}
      {isLead && item?.props.loadState === 'failed' && (
        <span class="z-mesh-error" role="alert">
          {layoutOf(widget).mesh.text('failed')}
        </span>
      )}
    </div>
  );
  return (
    <td {...cellAttributes(widget)}>
      {lead ? (
        <div class="z-mesh-led">
          {lead}
          {content}
        </div>
      ) : (
        content
      )}
    </td>
  );
}
