import { compile, type Options } from 'css-select';
import { isTraversal, parse, SelectorType, type Selector } from 'css-what';
import type { Component } from './component.js';
import { messageOf, UiException } from './errors.js';
import { isPage, type IdSpace } from './id-space.js';
import { listOf, type JavaIterator } from './list.js';
import { toText } from './property.js';
import { readEntry } from './values.js';
import { isAncestor, shownParent, shownSubtree, subtree } from './walk.js';

interface Alternative {
  matches(component: Component): boolean;
  /** The id in its first step, which is looked up among the fellows. */
  leadingId: string | null;
  /** It is one step, so only that fellow can match. */
  single: boolean;
  /** It never steps sideways, so only that fellow's subtree can match. */
  downwards: boolean;
}

// Matching is synchronous, so the compiled selectors can share the limit of the search in progress.
let boundary: Component | null = null;

function attributeOf(component: Component, name: string): string | undefined {
  if (name === 'class')
    return ['sclass', 'zclass'].map((part) => attributeOf(component, part) ?? '').join(' ');
  const entry = component.table.property(name);
  const value = entry ? readEntry(component, entry) : component.getAttribute(name);
  return value == null ? undefined : toText(value);
}

const siblingsOf = (component: Component): Component[] =>
  (component._parent?.children ?? component._page?.roots)?.toArray() ?? [component];

const options: Options<Component, Component> = {
  xmlMode: true,
  cacheResults: false,
  pseudos: { root: (component) => !component._parent },
  adapter: {
    isTag: (node): node is Component => node !== null,
    getAttributeValue: attributeOf,
    hasAttrib: (component, name) => attributeOf(component, name) !== undefined,
    getChildren: (component) => component._children?.toArray() ?? [],
    getName: (component) => component.tagName,
    getParent: (component) => (component === boundary ? null : shownParent(component)),
    getSiblings: siblingsOf,
    prevElementSibling: (component) => component._previous,
    getText: (component) => attributeOf(component, component.table.textAs ?? 'label') ?? '',
    removeSubsets: (components) => components,
  },
};

function toAlternative(tokens: Selector[]): Alternative {
  const firstTraversal = tokens.findIndex(isTraversal);
  const firstStep = firstTraversal < 0 ? tokens : tokens.slice(0, firstTraversal);
  const id = firstStep.find(
    (token) => token.type === SelectorType.Attribute && token.name === 'id' && token.ignoreCase === 'quirks',
  );
  return {
    leadingId: id?.type === SelectorType.Attribute ? id.value : null,
    single: firstTraversal < 0,
    downwards: !tokens.some(({ type }) => type === SelectorType.Adjacent || type === SelectorType.Sibling),
    matches: compile([tokens], options),
  };
}

const compiled = new Map<string, Alternative[]>();
const MOST_COMPILED = 2000;

function alternativesOf(selector: string): Alternative[] {
  let alternatives = compiled.get(selector);
  if (alternatives) return alternatives;
  try {
    alternatives = parse(selector).map(toAlternative);
    if (alternatives.length === 0) throw new Error('it is empty');
  } catch (error) {
    throw new UiException(`"${selector}" is no selector: ${messageOf(error)}.`);
  }
  if (compiled.size >= MOST_COMPILED) compiled.clear();
  compiled.set(selector, alternatives);
  return alternatives;
}

function matchesWithin(alternative: Alternative, component: Component, limit: Component | null): boolean {
  const outer = boundary;
  boundary = limit;
  try {
    return alternative.matches(component);
  } finally {
    boundary = outer;
  }
}

function* everythingIn(root: IdSpace): Generator<Component, void> {
  for (const top of isPage(root) ? root.roots.toArray() : [root]) yield* subtree(top);
}

function* fromFellow(root: IdSpace, alternative: Alternative): Generator<Component, void> {
  const fellow = root.getFellowIfAny(alternative.leadingId!);
  if (!fellow) return;
  const top = alternative.downwards ? fellow : (fellow._parent ?? fellow._page ?? fellow);
  for (const component of alternative.single ? [fellow] : everythingIn(top)) {
    if (matchesWithin(alternative, component, isPage(top) ? null : top)) yield component;
  }
}

/**
 * The matches in and below `root`, lazily. As in ZK, a selector that starts with an id starts at that fellow;
 * everything else crosses ID spaces.
 */
export function* select(root: IdSpace, selector: string): Generator<Component, void> {
  const alternatives = alternativesOf(selector);
  const [only] = alternatives;
  if (alternatives.length === 1 && only?.leadingId) return yield* fromFellow(root, only);
  const limit = isPage(root) ? null : root;
  for (const component of everythingIn(root)) {
    if (alternatives.some((alternative) => matchesWithin(alternative, component, limit))) yield component;
  }
  for (const alternative of alternatives) {
    if (!limit || !alternative.leadingId) continue;
    for (const fellow of fromFellow(root, alternative)) if (!isAncestor(limit, fellow)) yield fellow;
  }
}

/** The matches under these roots in document order, across ID spaces and included pages. */
export function* selectEverywhere(roots: Iterable<Component>, selector: string): Generator<Component, void> {
  const alternatives = alternativesOf(selector);
  for (const root of roots) {
    for (const component of shownSubtree(root)) {
      if (alternatives.some((alternative) => matchesWithin(alternative, component, null))) yield component;
    }
  }
}

/** The result of `queryAll`. It searches as it is iterated, each time anew. */
export class Matches<T extends Component = Component> implements Iterable<T> {
  constructor(
    private readonly root: IdSpace,
    private readonly selector: string,
  ) {
    alternativesOf(selector);
  }

  [Symbol.iterator](): Iterator<T, void> {
    return select(this.root, this.selector) as Iterator<T, void>;
  }

  get length(): number {
    return [...this].length;
  }

  size(): number {
    return this.length;
  }

  first(): T | null {
    return this[Symbol.iterator]().next().value ?? null;
  }

  get(index: number): T {
    return listOf(this).get(index);
  }

  isEmpty(): boolean {
    return this.first() === null;
  }

  contains(component: unknown): boolean {
    return listOf(this).contains(component);
  }

  iterator(): JavaIterator<T> {
    return listOf(this).iterator();
  }
}
