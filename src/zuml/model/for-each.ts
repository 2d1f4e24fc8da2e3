import { addGetters, type Getters } from '../../core/beans.js';
import { located, UiException } from '../../core/errors.js';
import type { IdSpace } from '../../core/id-space.js';
import { toInteger } from '../../core/property.js';
import { itemsOf, splitWithOffsets, type TextExpression } from '../../el/index.js';
import { evaluate, parseValue } from '../names/evaluate.js';
import { currentFrame } from '../names/frame.js';
import type { PageDefinition } from './page-definition.js';

/** An attribute's value: its text, or that text as a page has parsed it. */
export type Written = string | TextExpression | null | undefined;

/** Null where it is absent or blank. */
export function parseWritten(text: Written): TextExpression | null {
  const value = typeof text === 'string' ? parseValue(text) : text;
  return value?.text.trim() ? value : null;
}

/** The items of a list such as `a, ${b}, 'c, d'`. */
export function parseList({ text, location }: Pick<TextExpression, 'text' | 'location'>): TextExpression[] {
  return splitWithOffsets(text, ',').map((item) => parseValue(item.text, location.plus(item.offset)));
}

/** `forEach` and its bounds, as written. */
export class ForEachSpec {
  readonly items: readonly TextExpression[];

  constructor(
    list: TextExpression,
    readonly begin: TextExpression | null,
    readonly end: TextExpression | null,
    readonly step: TextExpression | null,
  ) {
    this.items = parseList(list);
  }
}

const MEMBERS = ['current', 'each', 'index', 'count', 'begin', 'end', 'step', 'previous'] as const;

export interface ForEachStatus extends Getters<ForEachStatus, (typeof MEMBERS)[number]> {}

/** The value of `forEachStatus`. Each turn has its own, so it can be kept. */
export class ForEachStatus {
  constructor(
    readonly current: unknown,
    /** The item's place in the whole collection, from 0. */
    readonly index: number,
    /** The number of the turn, from 1. */
    readonly count: number,
    readonly last: boolean,
    readonly begin: number | null,
    readonly end: number | null,
    readonly step: number | null,
    /** The status of the enclosing iteration. */
    readonly previous: ForEachStatus | null,
  ) {}

  get each(): unknown {
    return this.current;
  }

  get first(): boolean {
    return this.count === 1;
  }

  isFirst(): boolean {
    return this.first;
  }

  isLast(): boolean {
    return this.last;
  }
}
addGetters(ForEachStatus, MEMBERS);

const VARIABLES = ['each', 'forEachStatus'];

/** One run through the items. During a turn, `each` and `forEachStatus` are attributes of the parent. */
export class ForEach {
  status: ForEachStatus | null = null;
  private readonly items: readonly unknown[];
  private readonly begin: number | null;
  private readonly end: number | null;
  private readonly step: number | null;
  private readonly frame = currentFrame();
  private readonly outerLoop = this.frame?.loop ?? null;
  private readonly previous = (this.frame?.lookUp('forEachStatus') ?? null) as ForEachStatus | null;
  private hidden: [string, unknown][] | null = null;
  private count = 0;

  constructor(
    spec: ForEachSpec,
    private readonly definition: PageDefinition,
    private readonly self: IdSpace,
  ) {
    const values = spec.items.map((item) => evaluate(item, definition, self));
    this.items = values.length > 1 ? values : (itemsOf(values[0]) ?? values.filter((value) => value != null));
    this.begin = this.bound(spec.begin);
    this.end = this.bound(spec.end);
    this.step = this.bound(spec.step);
    if (this.step !== null && this.step < 1) {
      throw new UiException(`forEachStep must be at least 1, and is ${this.step}.`, {
        location: spec.step?.location,
      });
    }
  }

  /** Goes to the next item. Returns false, and takes the variables away, when there is none. */
  next(): boolean {
    const { items, begin, end, step, self } = this;
    const index = Math.max(0, begin ?? 0) + this.count * (step ?? 1);
    const lastIndex = Math.min(end ?? Infinity, items.length - 1);
    if (index > lastIndex) {
      this.close();
      return false;
    }
    const last = index + (step ?? 1) > lastIndex;
    const status = new ForEachStatus(
      items[index],
      index,
      ++this.count,
      last,
      begin,
      end,
      step,
      this.previous,
    );
    const { attributes } = self;
    this.hidden ??= VARIABLES.filter((name) => attributes.has(name)).map((name) => [
      name,
      attributes.get(name),
    ]);
    attributes.set('each', status.current).set('forEachStatus', status);
    this.status = status;
    if (this.frame) this.frame.loop = status;
    return true;
  }

  /** Takes the variables away before the end. */
  close(): void {
    if (!this.hidden) return;
    const { attributes } = this.self;
    for (const name of VARIABLES) attributes.delete(name);
    for (const [name, value] of this.hidden) attributes.set(name, value);
    if (attributes.size === 0 && !attributes.listeners) this.self._attributes = undefined;
    if (this.frame) this.frame.loop = this.outerLoop;
    this.hidden = this.status = null;
  }

  private bound(text: TextExpression | null): number | null {
    if (!text) return null;
    try {
      const value = evaluate(text, this.definition, this.self);
      return value == null || value === '' ? null : toInteger(value);
    } catch (error) {
      throw located(error, text.location);
    }
  }
}
