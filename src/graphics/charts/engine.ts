import { UiException } from '../../core/errors.js';
import { Animation } from '../animation/animation.js';
import { Stage } from '../stage/stage.js';
import type { Charts } from './charts.js';

/** A stage that draws a chart. Extend it for a kind of your own, and name it as the chart's `engine`. */
export abstract class ChartEngineBase extends Stage {
  declare private owner?: Charts;

  /** Without a chart, it draws the one that it is put in. */
  constructor(chart?: Charts) {
    super();
    if (chart) this.owner = chart;
  }

  get chart(): Charts {
    const chart = this.parent?.table.is('charts') ? (this.parent as Charts) : this.owner;
    if (!chart) throw new UiException(`${this.constructor.name} has no chart. Give its constructor one.`);
    return chart;
  }

  getChart(): Charts {
    return this.chart;
  }

  /** Draws the chart for the first time, or after `invalidate()`. */
  abstract build(): this;

  /** Draws it again, after its data, its size or a property has changed. */
  abstract override redraw(): this;

  /** Makes these its animation rules. */
  applyStyle(style: string | null): this {
    if (style && !this.animation) this.appendChild(new Animation());
    this.animation?.setContent(style);
    return this;
  }
}
