import type { VNode } from 'preact';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Selectbox } from './selectbox.js';
import '../input/input.css';
import '../choice/select.css';

export default function SelectboxView(widget: WidgetOf<Selectbox>): VNode {
  const { disabled, name, zclass } = widget.props;
  const choices = widget.props.choices ?? [];
  const chosenId = widget.props.chosen?.[0]?.[0];
  const isBlank = !choices.some(([id]) => id === chosenId);
  const select = (event: Event): void => {
    const choice = choices[(event.currentTarget as HTMLSelectElement).selectedIndex - Number(isBlank)];
    if (choice) widget.fire('onSelect', { id: choice[0] }, { writes: { chosen: [choice] } });
  };
  return (
    <select
      {...rootAttributes(widget, classes(zclass === widget.type.defaults.zclass && 'z-input'))}
      name={name ?? undefined}
      aria-label={widget.props.tooltiptext ?? undefined}
      disabled={disabled}
      onChange={select}
    >
      {isBlank && <option key="blank" value="" hidden selected />}
      {choices.map(([id, text]) => (
        <option key={id} selected={id === chosenId}>
          {text}
        </option>
      ))}
    </select>
  );
}
