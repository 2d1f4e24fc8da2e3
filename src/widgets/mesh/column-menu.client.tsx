import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useFloating } from '../base/floating.client.js';
import { glyph, TICK } from '../base/glyph.client.js';
import { navigate } from '../choice/list-navigation.client.js';
import { isGroup, type HeaderWidget, type Layout } from './layout.client.js';

export const ARROW_UP = 'M8 13V3M4 7l4-4 4 4';
export const ARROW_DOWN = 'M8 3v10M4 9l4 4 4-4';

interface MenuProps {
  layout: Layout;
  header: HeaderWidget;
  close: () => void;
}

/** A hidden column has no element to read its name from. */
function nameOf(header: HeaderWidget): string {
  const inner = header.children.find((child) => child.is('label'))?.props.value as string | undefined;
  return header.props.label || inner || (header.props.tooltiptext ?? '');
}

/** The menu of `menupopup="auto"`. */
export function ColumnMenu({ layout, header, close }: MenuProps): VNode {
  const { mesh, shown } = layout;
  const heads = layout.heads!;
  const leave = (): void => {
    header.element?.focus({ preventScroll: true });
    close();
  };
  const menu = useFloating(true, () => header.element, {
    position: 'after_end',
    onDismiss: (reason) => (reason === 'escape' ? leave() : close()),
  });
  const items = (): HTMLElement[] => [...menu.current!.querySelectorAll<HTMLElement>('button:enabled')];
  useLayoutEffect(() => items()[0]?.focus({ preventScroll: true }), []);

  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.key === 'Tab') leave();
    const current = event.target as HTMLElement;
    navigate(event, { items: items(), current, wraps: true, textOf: (item) => item.textContent })?.focus();
  };
  const command = (text: string, sign: string, name: string, ascending: boolean): VNode => {
    const run = (): void => {
      header.fire(name, { ascending });
      leave();
    };
    return (
      <button type="button" role="menuitem" tabindex={-1} onClick={run}>
        {glyph(sign)}
        {mesh.text(text)}
      </button>
    );
  };
  const toggle = (column: HeaderWidget): VNode => {
    const { visible } = column.props;
    const run = (): void => {
      heads.fire('onColVisible', { column: column.key, visible: !visible }, { toServer: true });
      if (column !== header) return;
      shown.find((other) => other !== header)?.element?.focus();
      close();
    };
    return (
      <button
        type="button"
        role="menuitemcheckbox"
        tabindex={-1}
        aria-checked={visible}
        disabled={visible && shown.length === 1}
        onClick={run}
      >
        {glyph(visible ? TICK : 'M0 0')}
        {nameOf(column)}
      </button>
    );
  };

  const { sortable, sortDirection } = header.props;
  const groups = sortable && heads.props.columnsgroup && mesh.props.groupable;
  const isUp = sortDirection !== 'descending';
  return (
    <div
      ref={menu}
      popover="manual"
      class="z-floating z-surface z-mesh-menu"
      role="menu"
      aria-label={mesh.text('menu')}
      onKeyDown={onKeyDown}
      onClick={(event) => event.stopPropagation()}
    >
      {sortable && command('ascending', ARROW_UP, 'onSort', true)}
      {sortable && command('descending', ARROW_DOWN, 'onSort', false)}
      {groups && command('group', 'M2 3h12M6 8h8M6 13h8', 'onGroup', isUp)}
      {groups &&
        !mesh.props.hasModel &&
        layout.lines.some(isGroup) &&
        command('ungroup', 'M2 3h12M2 8h12M2 13h12', 'onUngroup', isUp)}
      {sortable && heads.props.columnshide && <hr />}
      {heads.props.columnshide && layout.headers.filter(nameOf).map(toggle)}
    </div>
  );
}
