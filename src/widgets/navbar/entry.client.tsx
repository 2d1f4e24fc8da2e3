import type { VNode } from 'preact';
import type { PropsOf, Widget } from '../../client/widget.js';
import { drawImage } from '../base/label-image.client.js';
import type { Nav } from './nav.js';

// What groups and items have in common.

type Props = Omit<PropsOf<Nav>, 'open'>;

/** Whether it stands right in a collapsed bar, and so shows only its icon. */
export const isIconOnly = (entry: Widget): boolean => entry.watch(entry.parent)?.props.collapsed === true;

/** Whether a group's entries float over the page, and do not unfold below it. */
export const floats = (nav: Widget): boolean => isIconOnly(nav) || nav.parent?.props.orient === 'horizontal';

export function entriesBelow(list: Widget): Widget[] {
  return list.children.flatMap((child) => [child, ...entriesBelow(child)]);
}

export function setOpen(nav: Widget, open: boolean): void {
  if (nav.props.open !== open) nav.fire('onOpen', { open }, { writes: { open } });
}

export function drawEntry(entry: Widget, html = ''): VNode {
  const props = entry.props as unknown as Props;
  const kind = entry.is('nav') ? 'z-nav' : 'z-navitem';
  const needsInitial =
    isIconOnly(entry) &&
    !(props.iconSclass ?? props.image ?? entry.props.imageContent ?? entry.props.iconSclasses);
  return (
    <>
      {drawImage(props)}
      {needsInitial && <span aria-hidden="true">{[...props.label][0]}</span>}
      <span class={`${kind}-text${isIconOnly(entry) ? ' z-offscreen' : ''}`}>
        {props.label}
        {html && <small dangerouslySetInnerHTML={{ __html: html }} />}
      </span>
      {props.badgeText && <span class={`${kind}-info`}>{props.badgeText}</span>}
    </>
  );
}
