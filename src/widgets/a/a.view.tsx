import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { clickOnKey } from '../base/click-key.client.js';
import { drawImage, nameWithoutLabel } from '../base/label-image.client.js';
import { followAfterEvents, linkAttributes } from '../base/link.client.js';
import type { A } from './a.js';
import './a.css';

export default function AView(widget: WidgetOf<A>): VNode {
  const { props } = widget;
  const isReversed = props.dir === 'reverse';
  const isCommand = !props.href && (widget.listens('onClick') || Boolean(props.popup));
  const root = rootAttributes(widget, isReversed && 'z-a-reverse');
  return (
    <a
      {...root}
      {...linkAttributes(props)}
      role={isCommand ? 'button' : props.disabled ? 'link' : undefined}
      tabindex={props.disabled ? undefined : (root.tabindex ?? (isCommand ? 0 : undefined))}
      aria-label={!widget.first && (isCommand || props.href) ? nameWithoutLabel(props) : undefined}
      onClick={(event) => !props.disabled && widget.listens('onClick') && followAfterEvents(widget, event)}
      onKeyDown={clickOnKey}
    >
      {!isReversed && drawImage(props)}
      {props.label && <span>{props.label}</span>}
      {isReversed && drawImage(props)}
      {drawChildren(widget)}
    </a>
  );
}
