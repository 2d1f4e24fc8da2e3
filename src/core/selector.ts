import { compile, type Options } from 'css-select';
import { isTraversal, parse, SelectorType, type Selector } from 'css-what';
import nthCheck from 'nth-check';
import type { Component } from './component.js';
import { messageOf, UiException } from './errors.js';
import { isPage, type IdSpace } from './id-space.js';
import { listOf, type JavaIterator } from './list.js';
import { toText } from './property.js';
import { readEntry } from './values.js';
import { shownParent, shownSubtree, subtree } from './walk.js';

/** A compound selector, and the combinator that leads to it. */
interface Step {
  matches(component: Component): boolean;
  combinator: SelectorType | null;
  id: string | null;
}

interface Alternative {
  steps: Step[];
  /** The id in its first step, which is looked up among the fellows. */
  leadingId: string | null;
  /** It is one step, so only that fellow can match. */
  single: boolean;
  /** It never steps sideways, so only that fellow's subtree can match. */
  downwards: boolean;
}

function attributeOf(component: Component, name: string): string | undefined {
  if (name === 'class')
    return ['sclass', 'zclass'].map((part) => attributeOf(component, part) ?? '').join(' ');
  const entry = component.table.property(name);
  const value = entry ? readEntry(component, entry) : component.getAttribute(name);
  return value == null ? undefined : toText(value);
}

const siblingsOf = (component: Component): Component[] =>
  (component._parent?.children ?? component._page?.roots)?.toArray() ?? [component];

let lastFormula: { text: string; test: (index: number) => boolean } | null = null;

/** The list of siblings remembers where it was last asked, which keeps a search over a long one linear. */
function isNth(component: Component, formula: string | null | undefined, fromEnd: boolean): boolean {
  const text = formula ?? '';
  if (lastFormula?.text !== text) lastFormula = { text, test: nthCheck(text) };
  const siblings = component._parent?.children ?? component._page?.roots;
  const index = siblings?.indexOf(component) ?? 0;
  return lastFormula.test(fromEnd ? (siblings?.length ?? 1) - 1 - index : index);
}

const options: Options<Component, Component> = {
  xmlMode: true,
  cacheResults: false,
  pseudos: {
    root: (component) => !component._parent,
    empty: (component) => !component._children?.first,
    'nth-child': (component, formula) => isNth(component, formula, false),
    'nth-last-child': (component, formula) => isNth(component, formula, true),
    'last-child': (component) => !component._next,
    'only-child': (component) => !component._next && !component._previous,
  },
  adapter: {
    isTag: (node): node is Component => node !== null,
    getAttributeValue: attributeOf,
    hasAttrib: (component, name) => attributeOf(component, name) !== undefined,
    getChildren: (component) => component._children?.toArray() ?? [],
    getName: (component) => component.tagName.toLowerCase(),
    getParent: (component) => shownParent(component),
    getSiblings: siblingsOf,
    prevElementSibling: (component) => component._previous,
    getText: (component) => attributeOf(component, component.table.textAs ?? 'label') ?? '',
    removeSubsets: (components) => components,
  },
};

const SIDEWAYS: readonly unknown[] = [SelectorType.Adjacent, SelectorType.Sibling];
const COMBINATORS = [SelectorType.Descendant, SelectorType.Child, ...SIDEWAYS];

function toStep(combinator: SelectorType | null, tokens: Selector[]): Step {
  if (tokens.length === 0 || (combinator && !COMBINATORS.includes(combinator)))
    throw new Error('a combinator is unknown, or has nothing on one side');
  const id = tokens.find(
    (token) => token.type === SelectorType.Attribute && token.name === 'id' && token.ignoreCase === 'quirks',
  );
  for (const token of tokens) {
    // Refuses a wrong formula now, and not in the middle of a search.
    if (token.type === SelectorType.Pseudo && token.name.startsWith('nth-')) nthCheck(token.data as string);
  }
  const lowered = tokens.map((token) =>
    token.type === SelectorType.Tag ? { ...token, name: token.name.toLowerCase() } : token,
  );
  return {
    combinator,
    id: id?.type === SelectorType.Attribute ? id.value : null,
    matches: compile([lowered], options),
  };
}

function toAlternative(tokens: Selector[]): Alternative {
  const groups: [SelectorType | null, Selector[]][] = [[null, []]];
  for (const token of tokens) {
    if (isTraversal(token)) groups.push([token.type, []]);
    else groups.at(-1)![1].push(token);
  }
  const steps = groups.map((group) => toStep(...group));
  return {
    steps,
    leadingId: steps[0]!.id,
    single: steps.length === 1,
    downwards: !steps.some(({ combinator }) => SIDEWAYS.includes(combinator)),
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

interface Reach {
  /** No step matches above it. */
  limit: Component | null;
  /** As in ZK, `a #b` looks for `b` only in the ID space of `a`. */
  keepsToSpaces: boolean;
  /** For each step, the outcome of its last scan, where the next component's scan can stop. */
  scans?: Map<Step, { from: Component; found: boolean }>;
}

/** Whether the steps up to `index` match, ending at the component. */
function matchesUpTo(steps: Step[], index: number, component: Component, reach: Reach): boolean {
  const step = steps[index]!;
  if (!step.matches(component)) return false;
  if (index === 0) return true;
  const sideways = SIDEWAYS.includes(step.combinator);
  const once = step.combinator === SelectorType.Child || step.combinator === SelectorType.Adjacent;
  const stopsAtSpace = reach.keepsToSpaces && step.id !== null && !sideways;
  const earlier = reach.scans?.get(step);
  let found = false;
  for (let current: Component | null = component; current !== reach.limit;) {
    current = sideways ? current._previous : shownParent(current);
    if (!current) break;
    found = matchesUpTo(steps, index - 1, current, reach);
    if (found || once || (stopsAtSpace && current.table.idSpace)) break;
    if (current !== earlier?.from) continue;
    found = earlier.found;
    break;
  }
  if (!once) (reach.scans ??= new Map()).set(step, { from: component, found });
  return found;
}

function matches({ steps }: Alternative, component: Component, reach: Reach): boolean {
  return matchesUpTo(steps, steps.length - 1, component, reach);
}

function* everythingIn(root: IdSpace): Generator<Component, void> {
  for (const top of isPage(root) ? root.roots.toArray() : [root]) yield* subtree(top);
}

function* fromFellow(fellow: Component, alternative: Alternative): Generator<Component, void> {
  const top = alternative.downwards ? fellow : (fellow._parent ?? fellow._page ?? fellow);
  const reach = { limit: isPage(top) ? null : top, keepsToSpaces: true };
  for (const component of alternative.single ? [fellow] : everythingIn(top)) {
    if (matches(alternative, component, reach)) yield component;
  }
}

/** The fellow of that id. For a page, the fellows of its roots count too. */
function startOf(root: IdSpace, id: string): Component | null {
  const fellow = root.getFellowIfAny(id);
  if (fellow || !isPage(root)) return fellow;
  return root.roots.find((top) => top.table.idSpace && top.hasFellow(id))?.getFellow(id) ?? null;
}

/**
 * The matches in and below `root`, lazily. As in ZK, a selector that starts with an id, and has no comma, starts
 * at that fellow.
 */
export function* select(root: IdSpace, selector: string): Generator<Component, void> {
  const alternatives = alternativesOf(selector);
  const [only] = alternatives;
  if (alternatives.length === 1 && only?.leadingId) {
    const fellow = startOf(root, only.leadingId);
    if (fellow) yield* fromFellow(fellow, only);
    return;
  }
  const reach = { limit: isPage(root) ? null : root, keepsToSpaces: true };
  for (const component of everythingIn(root)) {
    if (alternatives.some((alternative) => matches(alternative, component, reach))) yield component;
  }
}

/** The matches under these roots in document order, across ID spaces and included pages. */
export function* selectEverywhere(roots: Iterable<Component>, selector: string): Generator<Component, void> {
  const alternatives = alternativesOf(selector);
  const reach = { limit: null, keepsToSpaces: false };
  for (const root of roots) {
    for (const component of shownSubtree(root)) {
      if (alternatives.some((alternative) => matches(alternative, component, reach))) yield component;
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
