import type { Component } from './component.js';

const SHORT_WAY = 32;
/** The climbs that have left shortcuts, each from a component to an ancestor with no goal before it. */
const shortcuts = new Map<Goal, WeakMap<Component, Component>>();

/** Its answer for a component must never change. */
type Goal = (component: Component) => boolean;

/** The nearest component from this one upwards that meets the goal, or else the root. */
export function climb(start: Component, isGoal: Goal): Component {
  let current = start;
  for (let steps = 0; !isGoal(current) && current._parent; steps++)
    current = steps < SHORT_WAY ? current._parent : climbFar(current, isGoal);
  return current;
}

/** Leaves shortcuts along its way, so that work on a deep tree does not grow with the square of its depth. */
function climbFar(start: Component, isGoal: Goal): Component {
  const known = shortcuts.get(isGoal) ?? new WeakMap<Component, Component>();
  const way: Component[] = [];
  let current = start;
  for (; !isGoal(current) && current._parent; current = known.get(current) ?? current._parent)
    way.push(current);
  for (const passed of way) known.set(passed, current);
  shortcuts.set(isGoal, known);
  return current;
}

/** Call it when a component has left its parent. */
export function forgetShortcuts(component: Component): void {
  if (shortcuts.size === 0) return;
  if (component._children?.first) shortcuts.clear();
  else for (const known of shortcuts.values()) known.delete(component);
}
