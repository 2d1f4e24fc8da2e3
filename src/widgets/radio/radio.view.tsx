import type { VNode } from 'preact';
import { desktop } from '../../client/desktop.js';
import { rootAttributes } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel, nameWithoutLabel } from '../base/label-image.client.js';
import type { Radio } from './radio.js';
import '../checkbox/mark.css';

export default function RadioView(widget: WidgetOf<Radio>): VNode {
  const { props } = widget;
  const { tabindex, ...root } = rootAttributes(widget);
  const group = widget.watch(desktop.widget(props.namedGroup) ?? widget.closest('radiogroup'));
  const name = ((group ?? widget).props.name as string | null) ?? (group ?? widget).uuid;
  const check = (): void => {
    // The browser has unchecked the others of that name, and tells them nothing.
    for (const input of document.getElementsByName(name)) {
      const other = Widget.of(input);
      if (!other?.is('radio') || other === widget || !other.props.checked) continue;
      other.props.checked = false;
      other.redraw();
      if (!group) other.fire('onCheck', { checked: false });
    }
    widget.fire('onCheck', { checked: true }, { writes: { checked: true } });
    group?.fire('onCheck');
  };
  return (
    <label {...root}>
      <input
        id={`${root.id}-real`}
        class="z-radio-input"
        type="radio"
        name={name}
        value={props.formValue || 'on'}
        checked={props.checked}
        disabled={props.disabled}
        tabindex={tabindex}
        aria-label={nameWithoutLabel(props)}
        onClick={props.checked ? undefined : check}
      />
      <span class="z-radio-content">{drawImageAndLabel(props)}</span>
    </label>
  );
}
