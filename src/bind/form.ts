import type { Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { describe, UiException } from '../core/errors.js';
import { Event } from '../core/event.js';
import { Events } from '../core/events.js';
import { shownSubtree } from '../core/walk.js';
import { readProperty } from '../el/index.js';
import { binderAround } from './binder.js';
import { Drafts, ObjectDraft, type Undo } from './draft.js';
import { planOf } from './lifecycle.js';
import { loadsOf } from './load.js';
import type { Rule } from './plan.js';
import { BindingScope, resolveAt, type Variables } from './variables.js';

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
  /** What `onDirtyChange` last said. */
  private isKnownDirty = false;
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

  /** Posts `onDirtyChange` if that is news. A form that has left the page has nothing left to guard. */
  announce(): void {
    const { component } = this;
    if (!Events.isListened(component, 'onDirtyChange', false)) return;
    const isDirty = component.page !== null && this.dirty;
    if (isDirty === this.isKnownDirty) return;
    this.isKnownDirty = isDirty;
    component.desktop!._post(new Event('onDirtyChange', component, isDirty), 0);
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
    if (binderAround(this.component)?.validationMessages.clearMessages(this.component, 'form'))
      this.component.desktop?._watchers?.repeat();
  }

  /** The field that edits what a path such as `lines.0.count` leads to. */
  fieldAt(path: string | null): Component | null {
    if (path === null) return null;
    const steps = path.split('.');
    const name = steps.pop();
    const edits = (component: Component, { call }: Rule): boolean => {
      try {
        const { base, key } = call.expression.reference(new BindingScope(component, call.definition));
        return String(key) === name && base === steps.reduce(readProperty, this.middle);
      } catch {
        // A validator's key need not be a path, and a binding through null edits nothing.
        return false;
      }
    };
    for (const component of shownSubtree(this.component)) {
      const { saves = [], commandSaves = [] } = planOf(component) ?? {};
      if ([...saves, ...commandSaves].some((rule) => edits(component, rule))) return component;
    }
    return null;
  }

  /** The prompt saves of its fields. */
  fields(): [Component, Rule][] {
    return [...shownSubtree(this.component)].flatMap((component) => {
      const saves = planOf(component)?.saves.filter(({ call }) => call.root === this.name) ?? [];
      const isOwn = saves.length > 0 && resolveAt(component, null, this.name) === this.middle;
      return isOwn ? saves.map((rule): [Component, Rule] => [component, rule]) : [];
    });
  }

  /** Gives the function that takes the changes back out of the objects, and leaves them unsaved in the form. */
  submit(target: unknown = this.origin): Undo {
    if (target === null && this.dirty)
      throw new UiException(`The form "${this.name}" has changes, and null to save them to.`);
    const undos = [...this.drafts.all.values()].map((draft) => {
      const isRoot = draft instanceof ObjectDraft && draft.origin === (this.origin ?? this.blank);
      return isRoot && target instanceof Object ? draft.submit(target) : draft.submit();
    });
    return () => undos.forEach((undo) => undo());
  }

  /** A clone loads the form anew. */
  willClone(clone: Component, remap: Remap): Form {
    return remap(this.component) === clone ? new Form(clone, this.name) : this;
  }
}
