import type { Component } from './component.js';
import { currentDesktop } from './current.js';
import { UiException } from './errors.js';
import { isPage, outerSpaceOf, spaceOf, type IdSpace } from './id-space.js';

/** Drops empty steps and `.`, and lets `..` cancel the step before it. */
function normalize(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return /^\/{0,2}/.exec(path)![0] + steps.join('/');
}

function resolve(start: IdSpace | null, path: string): Component | null {
  let current = start;
  let steps = normalize(path).split('/');
  if (path.startsWith('//')) {
    current = (start?.desktop ?? currentDesktop('Path')).getPageIfAny(steps[2] ?? '');
    steps = steps.slice(3);
  } else if (path.startsWith('/') || !start) {
    current = (start && (isPage(start) ? start : start.page)) ?? currentDesktop('Path')._currentPage();
  }
  for (const [index, step] of steps.entries()) {
    // Only the last step may name a component that is no ID space.
    if (!current || (index > 0 && !isPage(current) && !current.table.idSpace)) return null;
    if (step === '') continue;
    if (step !== '..') current = current.getFellowIfAny(step);
    else {
      const space = isPage(current) ? null : spaceOf(current);
      current = space && !isPage(space) ? outerSpaceOf(space) : null;
    }
  }
  return current && !isPage(current) ? current : null;
}

/** `self.linkedTab`, `self.parent.parent`. */
function throughProperties(from: Component, names: string[]): Component | null {
  const reached = names.reduce<unknown>(
    (owner, name) => (owner as Record<string, unknown> | null)?.[name],
    from,
  );
  return (reached as Partial<Component> | null)?.table ? (reached as Component) : null;
}

/** A way to a component through ID spaces: `/window/button`, `../sibling`, or `//pageId/window`. */
export class Path {
  readonly path: string;

  constructor(...parts: (string | Path | Component)[]) {
    const texts = parts.map((part) =>
      typeof part === 'string' ? part : part instanceof Path ? part.path : Path.getPath(part),
    );
    this.path = normalize(texts.join('/'));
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
    if (/^self(\.\w+)+$/.test(trimmed)) return throughProperties(from, trimmed.split('.').slice(1));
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
