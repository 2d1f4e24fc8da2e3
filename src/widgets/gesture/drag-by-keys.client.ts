import { desktop } from '../../client/desktop.js';
import type { Widget } from '../../client/widget.js';
import { Move, nameOf } from './drop.client.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const follows = (one: Widget, other: Widget): boolean =>
  Boolean(other.element!.compareDocumentPosition(one.element!) & Node.DOCUMENT_POSITION_FOLLOWING);

/** The places where it can be dropped, in the order of the page. */
function targetsOf(move: Move): Widget[] {
  const scope = move.ghost.parentElement!;
  return [...desktop.mirror.nodes.values()]
    .filter((one) => move.accepts(one) && scope.contains(one.element) && one.element!.checkVisibility())
    .sort((one, other) => (follows(one, other) ? 1 : -1));
}

function step(move: Move, direction: number): void {
  const targets = targetsOf(move);
  const from = move.target?.element ? move.target : move.dragged;
  const next =
    direction > 0
      ? (targets.find((one) => follows(one, from)) ?? targets[0])
      : (targets.findLast((one) => follows(from, one)) ?? targets.at(-1));
  if (!next) return;
  move.aim(next);
  next.element!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  move.ghost.textContent = `${nameOf(move.dragged)} → ${nameOf(next)}`;
}

/** Picks the widget up. The focus stays on it, and a status line names each place that the arrows reach. */
export function dragByKeys(widget: Widget): void {
  const move = new Move(widget);
  const aborter = new AbortController();
  const listening = { signal: aborter.signal, capture: true };
  const end = (isDropped: boolean): void => {
    aborter.abort();
    const focused = document.activeElement as HTMLElement | null;
    move.end(isDropped ? {} : undefined);
    // A handler that moves it has it drawn anew, without the focus.
    if (isDropped)
      desktop.afterEvents(() => {
        if (document.activeElement === document.body)
          (focused?.isConnected ? focused : widget.element)?.focus();
      });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Tab' || !widget.element) return end(false);
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.key in STEPS) step(move, STEPS[event.key]!);
    else if (event.key === 'Escape') end(false);
    else if ((event.key === 'Enter' || event.key === ' ') && !event.repeat) end(true);
  };
  move.ghost.role = 'status';
  move.ghost.classList.add('z-drag-status');
  // A status is announced when it changes, not when it appears.
  requestAnimationFrame(() => (move.ghost.textContent ||= `${nameOf(widget)}: ${widget.text('moveHint')}`));
  addEventListener('keydown', onKey, listening);
  addEventListener('pointerdown', () => end(false), listening);
}
