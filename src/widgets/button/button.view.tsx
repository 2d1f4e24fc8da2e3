import type { VNode } from 'preact';
import { navigate } from '../../client/commands.js';
import { desktop } from '../../client/desktop.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel, nameWithoutLabel } from '../base/label-image.client.js';
import type { Button } from './button.js';
import './button.css';

/** Opens a widget's `href`. In the same window, that waits for the click's handler. */
export function followHref({ href, target }: { href: string | null; target: string | null }): void {
  if (href && target) navigate(href, target);
  else if (href) setTimeout(() => desktop.afterEvents(() => navigate(href)));
}

/** The classes that place a button's picture and label. */
export const arrangement = ({ orient, dir }: { orient: string; dir: string }): string =>
  classes(orient === 'vertical' && 'z-button-vertical', dir === 'reverse' && 'z-button-reverse');

export default function ButtonView(widget: WidgetOf<Button>): VNode {
  const { props } = widget;
  return (
    <button
      {...rootAttributes(widget, arrangement(props))}
      type={props.type}
      disabled={props.disabled}
      aria-label={nameWithoutLabel(props)}
      onClick={() => followHref(props)}
    >
      {drawImageAndLabel(props)}
    </button>
  );
}
