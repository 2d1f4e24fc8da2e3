import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel, nameWithoutLabel } from '../base/label-image.client.js';
import type { Checkbox } from './checkbox.js';
import './mark.css';
import './checkbox.css';

export default function CheckboxView(widget: WidgetOf<Checkbox>): VNode {
  const { props } = widget;
  const { tabindex, ...root } = rootAttributes(widget, `z-checkbox-${props.mold}`);
  const toggle = (): void => {
    // A tristate box goes from unchecked to indeterminate to checked.
    const indeterminate = props.mold === 'tristate' && !props.checked && !props.indeterminate;
    const writes = { checked: !indeterminate && (props.indeterminate || !props.checked), indeterminate };
    widget.fire('onCheck', writes, { writes });
  };
  return (
    <label {...root}>
      <input
        id={`${root.id}-real`}
        class="z-checkbox-input"
        type="checkbox"
        role={props.mold === 'switch' ? 'switch' : undefined}
        name={props.name ?? undefined}
        checked={props.checked}
        indeterminate={props.indeterminate}
        disabled={props.disabled}
        tabindex={tabindex}
        aria-label={nameWithoutLabel(props)}
        onClick={toggle}
      />
      <span class="z-checkbox-content">{drawImageAndLabel(props)}</span>
    </label>
  );
}
