import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Progressmeter } from './progressmeter.js';
import './progressmeter.css';

export default function ProgressmeterView(widget: WidgetOf<Progressmeter>): VNode {
  const { value, indeterminate, tooltiptext } = widget.props;
  return (
    <span
      {...rootAttributes(widget, indeterminate && 'z-progressmeter-indeterminate')}
      role="progressbar"
      aria-label={tooltiptext ?? widget.text('name')}
      aria-valuenow={indeterminate ? undefined : value}
    >
      <span class="z-progressmeter-image" style={indeterminate ? undefined : `width:${value}%`} />
    </span>
  );
}
