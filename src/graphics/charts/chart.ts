import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { prop, type Property } from '../../core/property.js';
import { SHAPE_DATA } from '../stage/shape-event.js';
import { ChartEvent } from './chart-event.js';
import { Charts } from './charts.js';

const font = (what: string, selector: string): Property<unknown, unknown> =>
  prop.object('Font', `The font of ${what}.`, { obsolete: `Give "${selector}" a font in chartStyle.` });

export class Chart extends define(Charts, {
  tag: 'chart',
  description: "A `<charts>` with the defaults and the properties of ZK's `<chart>`.",
  defaults: { type: 'pie', width: '500px', height: '250px' },
  properties: {
    threeD: prop.flag('Whether it has depth.', {
      obsolete: 'Charts are flat, since depth distorts their values.',
    }),
    period: prop.optionalText('The unit of a time series.', { obsolete: 'The axis chooses its own steps.' }),
    areaListener: prop.object('object', 'Hears of each area that is drawn.', {
      obsolete: 'Use onChartClick and onChartTooltip.',
    }),
    titleFont: font('its title', '.title'),
    legendFont: font('its legend', '.legend text'),
    xAxisFont: font("its x axis's title", '.x-axis .axis-title'),
    yAxisFont: font("its y axis's title", '.y-axis .axis-title'),
    xAxisTickFont: font("its x axis's labels", '.x-axis text'),
    yAxisTickFont: font("its y axis's labels", '.y-axis text'),
  },
  events: {
    onClick: clientEvent('It was clicked. `areaComponent` is the shape for a value, if it was on one.', {
      data: SHAPE_DATA,
      type: ChartEvent,
    }),
  },
}) {}
