import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { markHandled } from '../../client/dom-events.js';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { SHAPE_EVENT, type ShapeNews } from '../stage/dispatch.client.js';
import type { Charts } from './charts.js';
import type { DataTable } from './data.js';
import './charts.css';

const stageOf = (widget: Widget): Widget | undefined => widget.children.find((child) => child.is('stage'));

/** The server lays a chart out, so it must know the room that the page gives it. */
function reportSize(widget: Widget): void {
  const { clientWidth: width = 0, clientHeight: height = 0 } = widget.element ?? {};
  const drawn = stageOf(widget)?.props;
  if (drawn && width && height && (drawn.width !== `${width}px` || drawn.height !== `${height}px`))
    widget.fire('onChartSize', { width, height });
}

function relay(widget: Widget, { name, node, data, event }: ShapeNews): void {
  if (!node.attrs.sclass?.split(' ').includes('series')) return;
  if (name === 'mouseover') widget.fire('onChartTooltip', data);
  if (name !== 'click') return;
  widget.fire('onChartClick', data);
  if (!widget.is('chart') || !widget.listens('onClick')) return;
  markHandled(event);
  widget.fire('onClick', data);
}

function drawTable([head, ...rows]: DataTable, caption: string): VNode {
  return (
    <div class="z-offscreen">
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {head!.map((text) => (
              <th scope="col">{text}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...values]) => (
            <tr>
              <th scope="row">{name}</th>
              {values.map((text) => (
                <td>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export default function ChartsView(widget: WidgetOf<Charts, { dataTable: DataTable | null }>): VNode {
  const { dataTable } = widget.props;
  const stage = widget.watch(stageOf(widget));

  useLayoutEffect(() => {
    const element = widget.element!;
    const observer = new ResizeObserver(() => reportSize(widget));
    const listener = (event: Event): void => relay(widget, (event as CustomEvent<ShapeNews>).detail);
    observer.observe(element);
    element.addEventListener(SHAPE_EVENT, listener);
    return () => {
      observer.disconnect();
      element.removeEventListener(SHAPE_EVENT, listener);
    };
  }, [widget]);
  useLayoutEffect(() => reportSize(widget), [stage?.props.width, stage?.props.height]);

  return (
    <div {...rootAttributes(widget, 'z-charts-box')}>
      {drawChildren(widget)}
      {dataTable && drawTable(dataTable, (stage?.props.alt as string | null) ?? '')}
    </div>
  );
}
