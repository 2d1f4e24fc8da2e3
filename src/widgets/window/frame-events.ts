import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';

// The events of things that the user moves, sizes or stacks. Lengths are CSS, such as `120px`.

export interface Place {
  left: string;
  top: string;
}

export interface Size {
  width: string;
  height: string;
}

export interface MoveEvent extends Getters<MoveEvent, 'left' | 'top'> {}

export class MoveEvent extends Event {
  readonly left: string;
  readonly top: string;

  constructor(name: string, target: Component | null, { left, top }: Place) {
    super(name, target);
    this.left = left;
    this.top = top;
  }
}
addGetters(MoveEvent, ['left', 'top']);

export interface SizeEvent extends Getters<SizeEvent, 'width' | 'height'> {}

export class SizeEvent extends Event {
  readonly width: string;
  readonly height: string;

  constructor(name: string, target: Component | null, { width, height }: Size) {
    super(name, target);
    this.width = width;
    this.height = height;
  }
}
addGetters(SizeEvent, ['width', 'height']);

export interface ZIndexEvent extends Getters<ZIndexEvent, 'zIndex'> {}

export class ZIndexEvent extends Event {
  readonly zIndex: number;

  constructor(name: string, target: Component | null, { zIndex }: { zIndex: number }) {
    super(name, target);
    this.zIndex = zIndex;
  }
}
addGetters(ZIndexEvent, ['zIndex']);

export interface BoundsEvent extends Getters<BoundsEvent, 'left' | 'top'> {}

/** Carries the place and the size that its target had when the user acted. */
export class BoundsEvent extends SizeEvent {
  readonly left: string;
  readonly top: string;

  constructor(name: string, target: Component | null, data: Place & Size) {
    super(name, target, data);
    this.left = data.left;
    this.top = data.top;
  }
}
addGetters(BoundsEvent, ['left', 'top']);

export class MaximizeEvent extends BoundsEvent {
  readonly maximized: boolean;

  constructor(name: string, target: Component | null, data: Place & Size & { maximized: boolean }) {
    super(name, target, data);
    this.maximized = data.maximized;
  }

  isMaximized(): boolean {
    return this.maximized;
  }
}

export class MinimizeEvent extends BoundsEvent {
  readonly minimized: boolean;

  constructor(name: string, target: Component | null, data: Place & Size & { minimized: boolean }) {
    super(name, target, data);
    this.minimized = data.minimized;
  }

  isMinimized(): boolean {
    return this.minimized;
  }
}
