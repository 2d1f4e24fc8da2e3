import type { Widget } from '../../client/widget.js';

export const isAccordion = (tabbox: Widget | null | undefined): boolean =>
  (tabbox?.props.mold as string | undefined)?.startsWith('accordion') ?? false;

export const isVertical = (tabbox: Widget | null | undefined): boolean =>
  tabbox?.props.orient === 'left' || tabbox?.props.orient === 'right';

export const isUsable = ({ props }: Widget): boolean => props.visible === true && !props.disabled;

export const partOf = (tabbox: Widget | null | undefined, view: string): Widget | undefined =>
  tabbox?.children.find((child) => child.is(view));

/** The panel of a tab, or the tab of a panel. The widget is drawn again when that may have changed. */
export function counterpartOf(widget: Widget): Widget | undefined {
  const parent = widget.watch(widget.parent);
  const others = partOf(widget.watch(parent?.parent), widget.is('tab') ? 'tabpanels' : 'tabs');
  return widget.watch(others)?.children[parent!.children.indexOf(widget)];
}
