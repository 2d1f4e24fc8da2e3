import type { VNode } from 'preact';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel, nameWithoutLabel } from '../base/label-image.client.js';
import { arrangement, followHref } from '../button/button.view.js';
import type { Toolbarbutton } from './toolbarbutton.js';
import './toolbarbutton.css';

export default function ToolbarbuttonView(widget: WidgetOf<Toolbarbutton>): VNode {
  const { props } = widget;
  const toggles = props.mode === 'toggle' || props.mold === 'toggle';
  const looks = classes(arrangement(props), toggles && props.checked && 'z-toolbarbutton-checked');
  const onClick = (): void => {
    const checked = !props.checked;
    if (toggles) widget.fire('onCheck', { checked }, { writes: { checked } });
    followHref(props);
  };
  return (
    <button
      {...rootAttributes(widget, looks)}
      type={props.type}
      disabled={props.disabled}
      aria-pressed={toggles ? props.checked : undefined}
      aria-label={nameWithoutLabel(props)}
      onClick={onClick}
    >
      {drawImageAndLabel(props)}
    </button>
  );
}
