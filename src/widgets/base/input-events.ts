import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { shape } from '../../core/shape.js';

// The events of mouse and keyboard.

const MODIFIER_DATA = {
  altKey: shape.optional(shape.flag),
  ctrlKey: shape.optional(shape.flag),
  shiftKey: shape.optional(shape.flag),
  metaKey: shape.optional(shape.flag),
};
const coordinate = shape.optional(shape.number);
export const MOUSE_DATA = {
  ...MODIFIER_DATA,
  x: coordinate,
  y: coordinate,
  pageX: coordinate,
  pageY: coordinate,
};
export const KEY_DATA = {
  ...MODIFIER_DATA,
  keyCode: shape.optional(shape.natural),
  reference: shape.optional(shape.component),
};

type Given<T> = { [Name in keyof T]?: T[Name] | null } | null;
type Modifiers = Record<keyof typeof MODIFIER_DATA, boolean>;
export type MouseData = Given<Modifiers & { x: number; y: number; pageX: number; pageY: number }>;

abstract class ModifiedEvent extends Event {
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;

  constructor(name: string, target: Component | null, data: Given<Modifiers>) {
    super(name, target);
    this.altKey = data?.altKey ?? false;
    this.ctrlKey = data?.ctrlKey ?? false;
    this.shiftKey = data?.shiftKey ?? false;
    this.metaKey = data?.metaKey ?? false;
  }

  isAltKey(): boolean {
    return this.altKey;
  }

  isCtrlKey(): boolean {
    return this.ctrlKey;
  }

  isShiftKey(): boolean {
    return this.shiftKey;
  }

  isMetaKey(): boolean {
    return this.metaKey;
  }
}

export interface MouseEvent extends Getters<MouseEvent, 'x' | 'y' | 'pageX' | 'pageY' | 'keys'> {}

export class MouseEvent extends ModifiedEvent {
  static readonly ALT_KEY = 0x001;
  static readonly CTRL_KEY = 0x002;
  static readonly SHIFT_KEY = 0x004;
  static readonly META_KEY = 0x008;
  static readonly LEFT_CLICK = 0x100;
  static readonly RIGHT_CLICK = 0x200;

  /** From the component's top left corner. */
  readonly x: number;
  readonly y: number;
  readonly pageX: number;
  readonly pageY: number;

  constructor(name: string, target: Component | null = null, data: MouseData = null) {
    super(name, target, data);
    this.x = data?.x ?? 0;
    this.y = data?.y ?? 0;
    this.pageX = data?.pageX ?? 0;
    this.pageY = data?.pageY ?? 0;
  }

  /** The keys and the button, as a sum of this class's constants. */
  get keys(): number {
    const held = [this.altKey, this.ctrlKey, this.shiftKey, this.metaKey];
    const button =
      this.name === 'onRightClick'
        ? MouseEvent.RIGHT_CLICK
        : this.name.endsWith('Click')
          ? MouseEvent.LEFT_CLICK
          : 0;
    return held.reduce((sum, down, bit) => sum | (Number(down) << bit), button);
  }
}
addGetters(MouseEvent, ['x', 'y', 'pageX', 'pageY', 'keys']);

export interface KeyEvent extends Getters<KeyEvent, 'keyCode' | 'reference'> {}

export class KeyEvent extends ModifiedEvent {
  readonly keyCode: number;
  /** The component that had the focus. */
  readonly reference: Component | null;

  constructor(
    name: string,
    target: Component | null = null,
    data: Given<Modifiers & { keyCode: number; reference: Component }> = null,
  ) {
    super(name, target, data);
    this.keyCode = data?.keyCode ?? 0;
    this.reference = data?.reference ?? null;
  }
}
addGetters(KeyEvent, ['keyCode', 'reference']);
