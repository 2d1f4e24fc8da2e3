import { Component } from './component.js';
import { define, type ComponentClass } from './define.js';
import { UiException } from './errors.js';
import { withOwnFlags, type Block, type EventRow } from './event-row.js';
import { Event } from './event.js';
import type { AuRequest } from './request.js';
import { shape } from './shape.js';

/** What is left of a stub-only component: its id, its scope and its listeners. */
export class Stub extends define(Component, { tag: 'stub' }) {
  /** @internal The class of the component that it stands for. */ declare _original: ComponentClass;
  /** @internal The states that were blocking that component's events. */ declare _blocks?: readonly string[];

  /** Whether an outer stub holds its wire form. */
  private get isMerged(): boolean {
    return this._frozen === null;
  }

  override clientEventRow(name: string): EventRow | null {
    const row = withOwnFlags(this._original.table.events.get(name), this._clientEvents?.get(name));
    // The components that the data may name are gone, so it stays plain JSON.
    return row ? { ...row, data: shape.json, type: Event } : null;
  }

  override isInState(state: Exclude<Block, 'modal'>): boolean {
    return this._blocks?.includes(state) ?? false;
  }

  override service(request: AuRequest | Event): void | Promise<void> {
    if (request instanceof Event) return this.serviceEvent(request);
    this._desktop!._post(new Event(request.command, this, request.data), 0);
  }

  override beforePropertyChanged(name: string): void {
    throw this.refusal(`Its "${name}" cannot be changed`);
  }

  override beforeChildAdded(): void {
    throw this.refusal('Nothing can be added to it');
  }

  override beforeParentChanged(): void {
    if (this.isMerged) throw this.refusal('It cannot be moved by itself');
  }

  override afterClone(): void {
    throw this.refusal('It cannot be copied');
  }

  override invalidate(): void {
    if (this.isMerged) this.parent!.invalidate();
    else super.invalidate();
  }

  private refusal(what: string): UiException {
    const name = `<${this._original.table.tag}${this.id && ` id="${this.id}"`}>`;
    return new UiException(
      `${name} is stub-only, so the server has let go of it. ${what}. Give it stubonly="false".`,
    );
  }
}

export class SpaceStub extends define(Stub, { idSpace: true }) {}
