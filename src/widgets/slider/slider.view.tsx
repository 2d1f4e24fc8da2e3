import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { classes, css, rootAttributes } from '../../client/element.js';
import type { PropsOf, WidgetOf } from '../../client/widget.js';
import { drag } from '../base/drag.client.js';
import { useFloating } from '../base/floating.client.js';
import type { Slider } from './slider.js';
import './slider.css';

/** The thumb's size in slider.css. */
const THUMB = 18;

function drawKnob(
  { angleArc, strokeWidth, scaleInput }: PropsOf<Slider>,
  share: number,
  text: string,
): VNode {
  const width = Math.min(strokeWidth, 50);
  const arc = (className: string, degrees: number): VNode => (
    <circle
      class={className}
      r={50 - width / 2}
      pathLength={360}
      stroke-width={width}
      stroke-dasharray={`${degrees} 360`}
      transform={`rotate(${90 + (360 - angleArc) / 2})`}
    />
  );
  return (
    <svg viewBox="-50 -50 100 100" aria-hidden="true">
      {arc('z-slider-inner', angleArc)}
      {arc('z-slider-area', angleArc * share)}
      <text font-size={20 * scaleInput}>{text}</text>
    </svg>
  );
}

/** How far round a knob the pointer is, from 0 to 1. The arc's gap is at the bottom. */
function shareAt(knob: Element, { clientX, clientY }: PointerEvent, angleArc: number): number {
  const { left, top, width, height } = knob.getBoundingClientRect();
  const fromTop = Math.atan2(clientX - left - width / 2, top + height / 2 - clientY);
  return (fromTop * 180) / Math.PI / angleArc + 0.5;
}

/** The browser's own range input does the moving, so keys, touch and screen readers work as they do elsewhere. */
export default function SliderView(widget: WidgetOf<Slider>): VNode {
  const { props } = widget;
  const { minpos, maxpos, pageIncrement, mold, disabled } = props;
  const isKnob = mold === 'knob';
  const isVertical = props.orient === 'vertical' && !isKnob;
  /** Where the thumb is while the user holds it. */
  const [held, setHeld] = useState<number | null>(null);
  const input = useRef<HTMLInputElement>(null);
  const mark = useRef<HTMLSpanElement>(null);
  const tip = useFloating<HTMLSpanElement>(held !== null && !isKnob, () => mark.current, {
    position: isVertical ? 'end_center' : 'before_center',
  });
  const position = held ?? props.curpos;
  const share = maxpos > minpos ? (position - minpos) / (maxpos - minpos) : 0;
  const text = props.slidingtext.replaceAll('{0}', String(position));

  const slide = (): void => {
    const curpos = input.current!.valueAsNumber;
    setHeld(curpos);
    widget.fire('onScrolling', { curpos });
  };
  const settle = (): void => {
    const curpos = input.current!.valueAsNumber;
    setHeld(null);
    if (curpos !== props.curpos) widget.fire('onScroll', { curpos }, { writes: { curpos } });
  };
  // The input brings the position into its range and onto a step.
  const place = (to: number): void => void (input.current!.valueAsNumber = to);
  const turnPage = (event: Event, direction: number): void => {
    event.preventDefault();
    input.current!.focus();
    place(position + direction * pageIncrement);
    settle();
  };

  const turn = (down: PointerEvent): void => {
    down.preventDefault();
    input.current!.focus();
    const follow = (event: PointerEvent): void => {
      place(minpos + shareAt(widget.element!, event, props.angleArc) * (maxpos - minpos));
      slide();
    };
    follow(down);
    settle();
    drag(down, {
      move: (_dx, _dy, event) => follow(event),
      end: (isCancelled) => (isCancelled ? setHeld(null) : settle()),
    });
  };
  const onPointerDown = (down: PointerEvent): void => {
    if (disabled || down.button !== 0) return;
    if (isKnob) return turn(down);
    const thumb = mark.current!.getBoundingClientRect();
    const distance = (isVertical ? down.clientY - thumb.top : down.clientX - thumb.left) - THUMB / 2;
    const isMirrored = !isVertical && input.current!.matches(':dir(rtl)');
    if (pageIncrement > 0 && Math.abs(distance) > THUMB / 2)
      turnPage(down, Math.sign(distance) * (isMirrored ? -1 : 1));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (pageIncrement > 0 && event.key.startsWith('Page')) turnPage(event, event.key === 'PageUp' ? 1 : -1);
  };

  const rootClass = classes(
    `z-slider-${isVertical ? 'vertical' : 'horizontal'}`,
    mold !== 'default' && `z-slider-${mold}`,
    disabled && 'z-slider-disabled',
  );
  const { tabindex, ...root } = rootAttributes(widget, rootClass, css({ '--z-share': share }));
  return (
    <span {...root} onPointerDown={onPointerDown}>
      {isKnob ? drawKnob(props, share, text) : <span class="z-slider-center" />}
      <input
        ref={input}
        class="z-slider-input"
        type="range"
        name={props.name ?? undefined}
        aria-label={root.title}
        tabindex={tabindex}
        disabled={disabled}
        min={minpos}
        max={maxpos}
        step={props.step > 0 ? props.step : props.mode === 'decimal' ? 0.1 : 1}
        value={position}
        aria-valuetext={text}
        aria-orientation={isVertical ? 'vertical' : undefined}
        onInput={slide}
        onChange={settle}
        // A thumb that comes back to where it was makes no change.
        onPointerUp={() => held === props.curpos && setHeld(null)}
        onKeyDown={onKeyDown}
      />
      {!isKnob && <span ref={mark} class="z-slider-button" />}
      <span ref={tip} class="z-slider-popup z-floating" popover="manual" aria-hidden="true">
        {text}
      </span>
    </span>
  );
}
