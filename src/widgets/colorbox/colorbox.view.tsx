import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Colorbox } from './colorbox.js';
import './colorbox.css';

export default function ColorboxView(widget: WidgetOf<Colorbox>): VNode {
  const { color, disabled, name, tooltiptext } = widget.props;
  const pick = ({ currentTarget }: Event): void => {
    const data = { color: (currentTarget as HTMLInputElement).value };
    widget.fire('onChange', data, { writes: data });
  };
  return (
    <input
      {...rootAttributes(widget)}
      type="color"
      name={name ?? undefined}
      value={color.toLowerCase()}
      disabled={disabled}
      aria-label={tooltiptext ?? widget.text('name')}
      onChange={pick}
    />
  );
}
