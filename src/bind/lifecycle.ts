import type { Component } from '../core/component.js';
import { shownSubtree } from '../core/walk.js';
import { binderAround } from './binder.js';
import { BindingListener } from './commands.js';
import { DirtyWatcher } from './dirty-watcher.js';
import { Load, loadsOf } from './load.js';
import { Plan } from './plan.js';
import { saveEventsOf } from './properties.js';
import { Watchers } from './watchers.js';

// A component is bound while it is on a page and inside a view model's component.

export function planOf(component: Component): Plan | null {
  const annotations = component._annotations;
  return annotations ? Plan.of(annotations, component._page?._definition ?? null) : null;
}

function listen(component: Component, name: string): void {
  const isOurs = component._listeners?.some(
    (one) => one.name === name && one.listener instanceof BindingListener,
  );
  if (!isOurs) component.addEventListener(name, new BindingListener(component));
}

export function bind(component: Component, plan: Plan): void {
  let first: Load | null = null;
  for (let index = plan.loads.length - 1; index >= 0; index--)
    first = new Load(component, plan.loads[index]!, first);
  component._load = first;
  for (const { name } of plan.events) listen(component, name);
  for (const { attribute } of plan.saves)
    for (const name of saveEventsOf(component, attribute.name)) listen(component, name);
  if (!component._page) return;
  const watchers = Watchers.of(component._desktop!);
  for (let load = first; load; load = load.next) watchers.add(load, load.rule.attribute.isSelection);
  if (plan.declaresNames && plan.attributes.has('form')) watchers.add(new DirtyWatcher(component), true);
  if (plan.commandLoads.length + plan.commandSaves.length > 0) watchers.waiting.add(component);
}

export function release(component: Component): void {
  for (const load of loadsOf(component)) load.release();
  component._load = undefined;
  component._form?.announce();
  component.desktop?._watchers?.waiting.delete(component);
}

/** Binds or releases a subtree that has been attached, moved or detached. What is newly bound loads with the next check. */
export function follow(root: Component): void {
  if (!root._annotations && !root._children?.first && !root._sources && !root._binder && !root._ownedPage)
    return;
  for (const component of shownSubtree(root)) {
    component._binder?.follow();
    component._sources?.setLive(root.page !== null);
    if (!component._annotations) continue;
    const isWanted = root.page && binderAround(component)?.viewModel;
    if (!isWanted) release(component);
    else if (component._load === undefined) bind(component, planOf(component)!);
    else for (const load of loadsOf(component)) load.relocate();
  }
}

/** Loads those bindings of the components that have not been loaded yet. */
export function loadFresh(components: readonly Component[]): void {
  let selections: Load[] | undefined;
  for (const component of components) {
    for (let load = component._load; load; load = load.next) {
      if (load.rule.attribute.isSelection) (selections ??= []).push(load);
      else if (load.isFresh) load.check();
    }
  }
  for (const load of selections ?? []) if (load.isFresh) load.check();
}
