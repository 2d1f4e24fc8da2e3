import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import type { ChartKey } from '../../models/chart-model.js';
import { ShapeEvent, type ShapeData } from '../stage/shape-event.js';

export interface ChartEvent extends Getters<ChartEvent, 'series' | 'category' | 'value' | 'areaComponent'> {}

/** Tells of the shape for one value. An engine gives such a shape the attributes `series`, `category` and `value`. */
export class ChartEvent extends ShapeEvent {
  readonly series: ChartKey;
  /** In an `XYModel`, the point's x. */
  readonly category: ChartKey;
  readonly value: number | null;
  /** ZK's name for the shape; null beside the data. */
  readonly areaComponent: Component | null;

  constructor(name: string, target: Component, data: ShapeData | null = null) {
    super(name, target, data);
    const mark = (this.areaComponent = this.shape === target ? null : this.shape);
    this.series = mark?.getAttribute('series') ?? null;
    this.category = mark?.getAttribute('category') ?? null;
    this.value = mark?.getAttribute<number>('value') ?? null;
  }
}
addGetters(ChartEvent, ['series', 'category', 'value', 'areaComponent']);
