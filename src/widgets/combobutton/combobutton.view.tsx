import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { markHandled } from '../../client/dom-events.js';
import { draw } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_DOWN, glyph } from '../base/glyph.client.js';
import { drawImageAndLabel, nameWithoutLabel } from '../base/label-image.client.js';
import { arrangement, followHref } from '../button/button.view.js';
import { PopupState } from '../popup/popup-state.client.js';
import type { Combobutton } from './combobutton.js';
import './combobutton.css';

const AUTODROP_LINGER_MILLISECONDS = 300;

export default function CombobuttonView(widget: WidgetOf<Combobutton, { open: boolean }>): VNode {
  const { props, first: popup } = widget;
  const isOpen = props.open && props.visible && popup !== null;
  const leaving = useRef<number | undefined>(undefined);
  const setOpen = (open: boolean): void => {
    if (open !== props.open && !props.disabled) widget.fire('onOpen', { open }, { writes: { open } });
  };
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const state = popup.state(PopupState);
    const onClosed = (): void =>
      void (props.open && widget.fire('onOpen', { open: false }, { writes: { open: false } }));
    state.open({
      anchor: widget.element!,
      reference: widget,
      isAnchorInside: true,
      takesFocus: true,
      onClosed,
    });
    return () => state.close();
  }, [isOpen, popup]);

  const toggle = (event: MouseEvent): void => {
    markHandled(event);
    setOpen(!isOpen || (props.autodrop && event.detail > 0));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    setOpen(true);
  };
  const onClick = (): void => {
    setOpen(false);
    followHref(props);
  };
  const closeSoon = ({ pointerType }: PointerEvent): void => {
    if (props.autodrop && pointerType !== 'touch')
      leaving.current = window.setTimeout(() => setOpen(false), AUTODROP_LINGER_MILLISECONDS);
  };
  const { tabindex, ...root } = rootAttributes(widget, props.mold === 'toolbar' && 'z-combobutton-toolbar');
  const look = classes(
    'z-button',
    props.mold === 'toolbar' && 'z-quiet',
    /\bz-(primary|danger)\b/.exec(props.sclass ?? '')?.[0],
  );
  const shared = { disabled: props.disabled, tabindex, onKeyDown };
  return (
    <span {...root} onPointerEnter={() => clearTimeout(leaving.current)} onPointerLeave={closeSoon}>
      <button
        {...shared}
        class={classes('z-combobutton-content', look, arrangement(props))}
        type={props.type}
        aria-label={nameWithoutLabel(props)}
        onClick={onClick}
      >
        {drawImageAndLabel(props)}
      </button>
      <button
        {...shared}
        class={`z-combobutton-button ${look}`}
        type="button"
        aria-label={widget.text('more')}
        aria-haspopup={popup?.is('menupopup') ? 'menu' : 'dialog'}
        aria-expanded={isOpen}
        onClick={toggle}
        onPointerEnter={({ pointerType }) => props.autodrop && pointerType !== 'touch' && setOpen(true)}
      >
        {glyph(CHEVRON_DOWN)}
      </button>
      {draw(popup)}
    </span>
  );
}
