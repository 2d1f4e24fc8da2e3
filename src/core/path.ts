import type { Component } from './component.js';
import { currentDesktop } from './current.js';
import { UiException } from './errors.js';
import { isPage, outerSpaceOf, spaceOf, type IdSpace } from './id-space.js';

function resolve(start: IdSpace | null, path: string): Component | null {
  let current = start;
  let steps = path.split('/');
  if (path.startsWith('//')) {
    current = (start?.desktop ?? currentDesktop('Path')).getPageIfAny(steps[2] ?? '');
    steps = steps.slice(3);
  } else if (path.startsWith('/') || !start) {
    current = (start && (isPage(start) ? start : start.page)) ?? currentDesktop('Path')._currentPage();
  }
  for (const step of steps) {
    if (!current) return null;
    if (step === '' || step === '.') continue;
    if (step !== '..') current = current.getFellowIfAny(step);
    else {
      const space = isPage(current) ? null : spaceOf(current);
      current = space && !isPage(space) ? outerSpaceOf(space) : null;
    }
  }
  return current && !isPage(current) ? current : null;
}

/** A way to a component through ID spaces: `/window/button`, `../sibling`, or `//pageId/window`. */
export class Path {
  readonly path: string;

  constructor(...parts: (string | Path | Component)[]) {
    this.path = parts
      .map((part) =>
        typeof part === 'string' ? part : part instanceof Path ? part.path : Path.getPath(part),
      )
      .join('/');
  }

  /** The component at a path, from the given ID space or else the current page; null if there is none. */
  static getComponent<T extends Component = Component>(path: string): T | null;
  static getComponent<T extends Component = Component>(space: IdSpace | null, path: string): T | null;
  static getComponent(spaceOrPath: IdSpace | string | null, path = ''): Component | null {
    return typeof spaceOrPath === 'string' ? resolve(null, spaceOrPath) : resolve(spaceOrPath, path);
  }

  /** As in `forward` and `fulfill`: `.` and `self` are the component itself. */
  static follow(from: Component, path: string): Component | null {
    const trimmed = path.trim();
    if (trimmed === 'self') return from;
    if (trimmed !== 'spaceOwner') return resolve(from, trimmed);
    const space = spaceOf(from);
    return space && !isPage(space) ? space : null;
  }

  static getPath(component: Component): string {
    let path = '';
    for (
      let current: IdSpace | null = component;
      current && !isPage(current);
      current = outerSpaceOf(current)
    ) {
      if (!current.id)
        throw new UiException(`${component.toString()} has no path, since ${current.toString()} has no id.`);
      path = `/${current.id}${path}`;
    }
    return path;
  }

  getPath(): string {
    return this.path;
  }

  getComponent<T extends Component = Component>(): T | null {
    return Path.getComponent<T>(this.path);
  }

  toString(): string {
    return this.path;
  }
}
