import type { VNode } from 'preact';
import { draw, drawChildren } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { alignment, drawCells, drawToggle, lineLook, type Place } from '../mesh/cells.client.js';
import { childOf, isGroup, layoutOf } from '../mesh/layout.client.js';
import type { Detail, Row } from './rows.js';

function drawDetail(detail: WidgetOf<Detail>): VNode {
  const { contentSclass, contentStyle } = detail.props;
  return (
    <tr class="z-detail-outer">
      <td colSpan={layoutOf(detail).columnCount}>
        <div class={classes('z-detail-content', contentSclass)} style={contentStyle ?? undefined}>
          {drawChildren(detail)}
        </div>
      </td>
    </tr>
  );
}

export default function RowView(widget: WidgetOf<Row>): VNode {
  const { props } = widget;
  // A row's own alignment goes before its columns'.
  const own = alignment(props);
  const drawCell = (child: Widget, { colSpan, className, style, isLead }: Place): VNode => {
    if (child.is('cell') || child.is('detail')) return draw(widget.watch(child));
    const content = <div class={`z-mesh-content ${props.zclass}-content`}>{draw(child)}</div>;
    return (
      <td
        key={child.key}
        class={classes(`${props.zclass}-inner`, className)}
        style={style + own || undefined}
        colSpan={colSpan > 1 ? colSpan : undefined}
      >
        {isLead && isGroup(widget) ? (
          <div class="z-mesh-led">
            <span class="z-mesh-lead">{drawToggle(widget, 'z-group-icon')}</span>
            {content}
          </div>
        ) : (
          content
        )}
      </td>
    );
  };
  const [look, position] = lineLook(widget);
  const detail = widget.watch(childOf<WidgetOf<Detail>>(widget, 'detail'));
  return (
    <>
      <tr {...rootAttributes(widget, classes(look, props.nowrap && 'z-mesh-nowrap'), own)} {...position}>
        {drawCells(widget, { drawCell })}
      </tr>
      {detail?.props.open && detail.props.visible && drawDetail(detail)}
    </>
  );
}
