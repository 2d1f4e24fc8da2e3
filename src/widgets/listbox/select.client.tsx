import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { classes, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { narrowClass } from '../input/parts.client.js';
import { cropped } from '../mesh/cells.client.js';
import { isGroup, isGroupfoot, refresh, type MeshWidget } from '../mesh/layout.client.js';
import '../choice/select.css';

/** The mold `select`: the browser's own drop-down, which shows the first cell of each item. */
export function Select({ widget }: { widget: MeshWidget }): VNode {
  const { multiple, rows, name, disabled, maxlength, tooltiptext, zclass } = widget.props;
  const items = widget.children.filter(
    (child) => child.is('item') && widget.watch(child).props.visible && !isGroupfoot(child),
  );
  const options = items.filter((item) => !isGroup(item));
  const waiting = useRef(0);
  const select = (): HTMLSelectElement => widget.element as HTMLSelectElement;

  // Until the server has answered, the element shows what the user chose.
  useLayoutEffect(() => {
    if (waiting.current > 0) return;
    if (multiple)
      for (const [at, item] of options.entries())
        select().options[at]!.selected = Boolean(item.props.selected);
    else select().selectedIndex = options.findIndex((item) => item.props.selected);
  });
  const onChange = (): void => {
    const chosen = [...select().selectedOptions].filter((option) => !option.disabled);
    const onDone = (): void => {
      waiting.current--;
      refresh(widget);
    };
    waiting.current++;
    widget.fire(
      'onSelect',
      { items: chosen.map(({ index }) => options[index]!.key) },
      { toServer: true, onDone },
    );
  };

  const labelOf = (item: Widget): string => {
    const cell = widget.watch(item.first);
    const inner = widget.watch(cell?.first);
    const text = cell?.props.label || (inner?.is('label') ? inner.props.value : '');
    return cropped(text as string, Number(maxlength));
  };
  const drawOption = (item: Widget): VNode => {
    const { id, title, style } = rootAttributes(item);
    const { selectable, formValue, sclass } = item.props as {
      selectable?: boolean;
      formValue?: string;
      sclass?: string;
    };
    const isOff = Boolean(item.props.disabled) || !selectable;
    return (
      <option
        key={item.key}
        {...{ id, title, style }}
        class={classes('z-option', sclass)}
        value={formValue ?? labelOf(item)}
        disabled={isOff}
      >
        {labelOf(item)}
      </option>
    );
  };
  const groups: [group: Widget | null, members: Widget[]][] = [[null, []]];
  for (const item of items) {
    if (isGroup(item)) groups.push([item, []]);
    else groups.at(-1)![1].push(item);
  }

  const root = rootAttributes(widget, classes('z-input', narrowClass(widget.props.width)));
  return (
    <select
      {...root}
      class={zclass === 'z-listbox' ? root.class.replace(zclass, 'z-select') : root.class}
      name={name ?? undefined}
      size={rows > 1 ? rows : undefined}
      multiple={multiple}
      disabled={Boolean(disabled)}
      aria-label={widget.props.$client?.attributes?.['aria-label'] ?? tooltiptext ?? undefined}
      onChange={onChange}
    >
      {groups.map(([group, members]) =>
        group ? (
          <optgroup
            key={group.key}
            id={group.uuid}
            label={labelOf(group)}
            disabled={Boolean(group.props.disabled)}
          >
            {members.map(drawOption)}
          </optgroup>
        ) : (
          members.map(drawOption)
        ),
      )}
    </select>
  );
}
