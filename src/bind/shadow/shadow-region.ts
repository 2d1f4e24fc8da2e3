import type { Remap } from '../../core/clone.js';
import type { Component } from '../../core/component.js';
import { currentExecution } from '../../core/current.js';
import { located } from '../../core/errors.js';
import { isPage } from '../../core/id-space.js';
import type { NamedValues } from '../../core/scope.js';
import type { ShadowPlace } from '../../zuml/extension.js';
import type { Target } from '../../zuml/loader.js';
import type { ShadowInfo } from '../../zuml/model/infos.js';
import { currentFrame } from '../../zuml/names/frame.js';
import { binderAround, type Binder } from '../binder.js';
import type { Call, Phase } from '../call.js';
import { toUi } from '../converters.js';
import type { Rule } from '../plan.js';
import { hasChanged, remember } from '../seen.js';
import { capture } from '../variables.js';
import { Watchers } from '../watchers.js';
import { Inputs } from './inputs.js';
import { Region, type Piece } from './region.js';
import { RegionScope } from './region-scope.js';

/** The region of a shadow element, which follows the values of that element's attributes. */
export abstract class ShadowRegion extends Region {
  private seen = new Map<string, unknown>();
  /** Whether the view model was still starting when the values were read, so that an `@init` must be read again. */
  private isProvisional = false;
  /** The `arg` of the page, for pieces that are made later. */
  protected readonly arg: NamedValues | null;

  constructor(
    protected readonly info: ShadowInfo,
    { parent, page, variables }: ShadowPlace,
  ) {
    super(new RegionScope(parent ?? page, info.pageDefinition, variables));
    const arg = currentFrame()?.arg;
    this.arg = arg?.size ? arg : null;
  }

  protected get inputs(): Inputs {
    return Inputs.of(this.info);
  }

  get calls(): readonly Call[] {
    return this.isProvisional ? [] : this.inputs.calls;
  }

  /** Reads its attributes and makes its components. */
  start(before: Component | null): Component[] {
    const { scope, inputs } = this;
    scope.captured = capture(
      scope.self,
      inputs.names.filter((name) => scope.outer?.lookUp(name) === undefined),
    );
    if (inputs.references.size > 0) scope.references = inputs.references;
    for (const [key, property] of inputs.fixed)
      if (property.isEffective(scope.self)) this.take(key, property.getValue(scope.self));
    this.isProvisional = inputs.bound.length > 0 && this.isStarting();
    for (const [key, rule] of inputs.bound) if (!rule.call.isConditional) this.load(key, rule);
    this.open(before);
    return this.components;
  }

  override check(): void {
    const { isProvisional } = this;
    if (isProvisional && this.isStarting()) return;
    this.isProvisional = false;
    try {
      for (const [key, rule] of this.inputs.bound)
        if (!rule.call.isConditional && (isProvisional || rule.call.name !== 'init')) this.load(key, rule);
      super.check();
    } catch (error) {
      throw located(error, this.info.location);
    }
  }

  override setLive(isLive: boolean): void {
    super.setLive(isLive);
    if (!this.inputs.bound.some(([, { call }]) => call.isConditional)) return;
    Watchers.of(this.scope.self.desktop!).waitingRegions[isLive ? 'add' : 'delete'](this);
  }

  /** Loads the attributes that wait for this command. */
  onCommand(binder: Binder, phase: Phase, command: string): void {
    if (binderAround(this.scope.self) !== binder) return;
    for (const [key, rule] of this.inputs.bound)
      if (rule.call.isDue(phase, command, this.scope)) this.load(key, rule);
  }

  override willClone(clone: Component, remap: Remap): this {
    return Object.assign(super.willClone(clone, remap), { seen: new Map(this.seen) });
  }

  /** Takes the new value of an attribute. */
  protected take(key: string, value: unknown): void {
    this.scope.values.set(key, value);
  }

  protected isStarting(): boolean {
    const binder = binderAround(this.scope.self);
    return binder !== null && binder.viewModel !== null && !binder.isReady;
  }

  protected targetFor({ variables }: Piece, before: Component | null, args = this.arg): Target {
    const { self } = this.scope;
    return {
      parent: this.parent,
      page: isPage(self) ? self : undefined,
      insertBefore: before,
      resolver: variables,
      args,
    };
  }

  /** Makes the children of an element as a piece. */
  protected fillFrom(info: ShadowInfo, piece: Piece, before: Component | null): void {
    void info.pageDefinition.loader.createChildren(
      currentExecution()!,
      info,
      this.targetFor(piece, before),
      false,
    );
  }

  private load(key: string, rule: Rule): void {
    const { scope, parent } = this;
    const read = (): unknown => {
      const value = rule.call.evaluate(scope);
      return parent ? toUi(parent, rule, value) : value;
    };
    const value = read();
    if (!hasChanged(this, this.seen.get(key), value, read)) return;
    this.seen.set(key, remember(value));
    this.take(key, value);
  }
}
