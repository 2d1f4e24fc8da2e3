import type { VNode } from 'preact';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { glyph, TICK } from '../base/glyph.client.js';
import { drawImage } from '../base/label-image.client.js';
import { setOpen, type Dropdown } from '../choice/dropdown.client.js';
import type { Comboitem } from './comboitem.js';
import { Picker } from './picker.client.js';

export default function ComboitemView(widget: WidgetOf<Comboitem>): VNode {
  const { props } = widget;
  const combobox = (widget.closest('combobox') ?? widget) as Dropdown;
  const picker = combobox.state(Picker);
  const isSelected = picker.selected === widget;
  const pick = (): void => {
    if (props.disabled) return;
    picker.pick(widget);
    setOpen(combobox, false);
  };
  return (
    <div
      {...rootAttributes(widget, classes('z-option', isSelected && 'z-comboitem-selected'))}
      role="option"
      aria-selected={picker.active === widget}
      aria-disabled={props.disabled || undefined}
      onClick={pick}
    >
      {drawImage(props)}
      <div class="z-comboitem-text">
        {props.label}
        {props.description && <div class="z-comboitem-inner">{props.description}</div>}
        {props.markup && (
          <div class="z-comboitem-content" dangerouslySetInnerHTML={{ __html: props.markup }} />
        )}
      </div>
      {isSelected && glyph(TICK)}
    </div>
  );
}
