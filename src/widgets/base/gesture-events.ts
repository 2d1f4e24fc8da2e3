import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { shape } from '../../core/shape.js';
import { MOUSE_DATA, MouseEvent, type MouseData } from './input-events.js';

// The events of dropping, swiping and resizing.

export const DROP_DATA = { ...MOUSE_DATA, dragged: shape.component };
export const SIZE_DATA = { width: shape.natural, height: shape.natural };
export const SWIPE_DATA = {
  swipeX: shape.natural,
  swipeY: shape.natural,
  swipeDuration: shape.natural,
  swipeDirection: shape.choice('left', 'right', 'up', 'down'),
};

export interface DropEvent extends Getters<DropEvent, 'dragged'> {}

/** Its target is the component that something was dropped on. */
export class DropEvent extends MouseEvent {
  readonly dragged: Component;

  constructor(name: string, target: Component | null, data: MouseData & { dragged: Component }) {
    super(name, target, data);
    this.dragged = data.dragged;
  }
}
addGetters(DropEvent, ['dragged']);

export interface AfterSizeEvent extends Getters<AfterSizeEvent, 'width' | 'height'> {}

export class AfterSizeEvent extends Event {
  /** In pixels, with its border. */
  readonly width: number;
  readonly height: number;

  constructor(name: string, target: Component | null, data: { width: number; height: number }) {
    super(name, target);
    this.width = data.width;
    this.height = data.height;
  }
}
addGetters(AfterSizeEvent, ['width', 'height']);

export interface SwipeEvent extends Getters<SwipeEvent, keyof typeof SWIPE_DATA> {}

export class SwipeEvent extends Event {
  /** The distance in pixels, whatever the direction. */
  readonly swipeX: number;
  readonly swipeY: number;
  /** In milliseconds. */
  readonly swipeDuration: number;
  readonly swipeDirection: 'left' | 'right' | 'up' | 'down';

  constructor(name: string, target: Component | null, data: Pick<SwipeEvent, keyof typeof SWIPE_DATA>) {
    super(name, target);
    this.swipeX = data.swipeX;
    this.swipeY = data.swipeY;
    this.swipeDuration = data.swipeDuration;
    this.swipeDirection = data.swipeDirection;
  }
}
addGetters(SwipeEvent, ['swipeX', 'swipeY', 'swipeDuration', 'swipeDirection']);
