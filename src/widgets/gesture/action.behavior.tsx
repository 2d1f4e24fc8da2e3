import type { Widget } from '../../client/widget.js';
import type { Effect, Effects } from '../base/effects.js';

const SLIDES = { t: '0 -100%', b: '0 100%', l: '-100% 0', r: '100% 0' };
const CLIPS = { t: '100% 0 0 0', b: '0 0 100% 0', l: '0 0 0 100%', r: '0 100% 0 0' };

/** From gone to fully there. */
function framesOf({ name, anchor = 't' }: Effect, element: HTMLElement): Keyframe[] {
  if (name === 'fadeIn' || name === 'fadeOut') return [{ opacity: 0, offset: 0 }];
  if (name === 'slideIn' || name === 'slideOut')
    return [
      { translate: SLIDES[anchor], clipPath: `inset(${CLIPS[anchor]})` },
      { translate: '0 0', clipPath: 'inset(0 0 0 0)' },
    ];
  const [size, least, padding, pixels] =
    anchor === 't' || anchor === 'b'
      ? ['height', 'minHeight', 'paddingBlock', element.offsetHeight]
      : ['width', 'minWidth', 'paddingInline', element.offsetWidth];
  const clipped = { overflow: 'hidden', [least]: 0 };
  return [
    { ...clipped, [size]: 0, [padding]: 0 },
    { ...clipped, [size]: `${pixels}px` },
  ];
}

function play(effect: Effect, element: HTMLElement, direction: PlaybackDirection): Animation {
  const easing = effect.easing === 'linear' ? 'linear' : 'ease-in-out';
  return element.animate(framesOf(effect, element), { duration: effect.duration ?? 250, easing, direction });
}

/** The element itself goes at once, as the server says. A lifeless copy plays the effect in its place. */
function playOnCopy(effect: Effect, element: HTMLElement): void {
  const copy = element.cloneNode(true) as HTMLElement;
  copy.inert = true;
  for (const part of [copy, ...copy.querySelectorAll('*')])
    for (const name of ['id', 'name', 'autoplay', ...(part.matches('iframe') ? ['src'] : [])])
      part.removeAttribute(name);
  if (element.matches(':modal, :popover-open')) {
    const { left, top } = element.getBoundingClientRect();
    copy.style.cssText += `;position:fixed;inset:${top}px auto auto ${left}px;margin:0;z-index:100000`;
  }
  // A layout hides or removes the cell around its child too.
  const cell = element.parentElement!;
  (/\bz-[hv]layout-inner\b/.test(cell.className) ? cell : element).after(copy);
  play(effect, copy, 'reverse').onfinish = () => copy.remove();
}

export default function action(widget: Widget, element: HTMLElement): () => void {
  const { show, hide, invalidate } = widget.props.action as Effects;
  const mayPlay = (): boolean => element.checkVisibility() && !matchMedia('(prefers-reduced-motion)').matches;
  // By then it is drawn.
  const enter = (effect?: Effect): void =>
    queueMicrotask(() => effect && mayPlay() && play(effect, element, 'normal'));
  const leave = (): void => hide && (mayPlay() ? playOnCopy(hide, element) : undefined);
  enter(show);
  (widget.methods ??= {}).playInvalidate = () => enter(invalidate);
  return widget.observe({
    received: (name) => name === 'visible' && (widget.props.visible ? enter(show) : leave()),
    disposed: leave,
  });
}
