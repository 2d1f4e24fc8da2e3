import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import type { Block } from './event-row.js';
import { shownParent } from './walk.js';

// Whether a component is within the user's reach.

function isHidden(component: Component): boolean {
  for (let current: Component | null = component; current; current = shownParent(current)) {
    if (current.escapesHiding) return false;
    if (current.isInState('hidden') || current.parent?.conceals(current)) return true;
  }
  return false;
}

/** The modal overlay in front, if there is one. */
export function frontModal(desktop: Desktop): Component | null {
  return desktop._overlays?.findLast((overlay) => overlay.blocksOthers && !isHidden(overlay)) ?? null;
}

function isBehindModal(component: Component, desktop: Desktop): boolean {
  const front = frontModal(desktop);
  if (!front) return false;
  const overlays = desktop._overlays!;
  const modal = overlays.lastIndexOf(front);
  for (let current: Component | null = component; current; current = shownParent(current)) {
    if (current.escapesModal || overlays.includes(current, modal)) return false;
  }
  return true;
}

const STATES: Record<Block, [words: string, holds: (component: Component, desktop: Desktop) => boolean]> = {
  disabled: ['disabled', (component) => component.isInState('disabled')],
  readonly: ['read-only', (component) => component.isInState('readonly')],
  hidden: ['hidden', isHidden],
  modal: ['behind a modal window', isBehindModal],
};

/** The first of these states that the component is in, in words. */
export function blockOf(component: Component, blocks: readonly Block[]): string | null {
  const block = blocks.find((one) => STATES[one][1](component, component.desktop!));
  return block ? STATES[block][0] : null;
}
