import type { Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { describe, UiException } from '../core/errors.js';
import { shownSubtree } from '../core/walk.js';
import { Drafts, ObjectDraft } from './draft.js';
import { planOf } from './lifecycle.js';
import { loadsOf } from './load.js';
import type { Rule } from './plan.js';
import { resolveAt, type Variables } from './variables.js';

declare module '../core/component.js' {
  interface Component {
    /** @internal */ _form?: Form;
  }
}

/** The `fxStatus` of a form whose id is `fx`. */
export interface FormStatus<T = unknown> {
  /** Whether the form has changes that are not saved. */
  readonly dirty: boolean;
  /** The object that it was loaded from. */
  readonly origin: T | null;
  /** Throws the changes away. */
  reset(): void;
  /** Saves the changes, with no validation. */
  submit(): void;
}

/** `form="@id('fx') …"`: holds edits back from an object until a command saves them. It is its own status. */
export class Form implements FormStatus, Variables {
  origin: object | null = null;
  private drafts = new Drafts();
  private readonly blank = {};
  private readonly statusName: string;

  constructor(
    private readonly component: Component,
    private readonly name: string,
  ) {
    this.statusName = `${name}Status`;
  }

  /** What the fields are bound to. With no origin it is blank, and has any property. */
  get middle(): unknown {
    return this.drafts.viewOf(this.origin ?? this.blank);
  }

  get dirty(): boolean {
    for (const draft of this.drafts.all.values()) if (draft.isDirty) return true;
    return false;
  }

  isDirty(): boolean {
    return this.dirty;
  }

  getOrigin(): object | null {
    return this.origin;
  }

  lookUp(name: string): unknown {
    if (name === this.name) return this.middle;
    return name === this.statusName ? this : undefined;
  }

  load(origin: unknown): void {
    if (typeof origin !== 'object') throw new UiException(`A form loads an object, not ${describe(origin)}.`);
    if (origin !== this.origin) this.drafts = new Drafts();
    this.origin = origin;
    this.reset();
  }

  reset(): void {
    for (const draft of this.drafts.all.values()) draft.reset();
    // A field may hold text that was refused, and so never reached the form.
    for (const component of shownSubtree(this.component))
      for (const load of loadsOf(component)) if (load.rule.call.root === this.name) load.forget();
  }

  /** The prompt saves of its fields. */
  fields(): [Component, Rule][] {
    return [...shownSubtree(this.component)].flatMap((component) => {
      const saves = planOf(component)?.saves.filter(({ call }) => call.root === this.name) ?? [];
      const isOwn = saves.length > 0 && resolveAt(component, null, this.name) === this.middle;
      return isOwn ? saves.map((rule): [Component, Rule] => [component, rule]) : [];
    });
  }

  submit(target: unknown = this.origin): void {
    if (target === null && this.dirty)
      throw new UiException(`The form "${this.name}" has changes, and null to save them to.`);
    for (const draft of this.drafts.all.values()) {
      if (
        draft instanceof ObjectDraft &&
        draft.origin === (this.origin ?? this.blank) &&
        target instanceof Object
      )
        draft.submit(target);
      else draft.submit();
    }
  }

  /** A clone loads the form anew. */
  willClone(clone: Component, remap: Remap): Form {
    return remap(this.component) === clone ? new Form(clone, this.name) : this;
  }
}
