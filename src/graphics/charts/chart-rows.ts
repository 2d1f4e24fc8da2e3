import { expected, prop, type Property } from '../../core/property.js';
import { formatDate, formatNumber } from '../../format/index.js';
import { ChartModel } from '../../models/chart-model.js';
import { LOCALE, patternRow, TIME_ZONE } from '../../widgets/input/regional.js';
import { rulesRow } from '../animation/animation.js';
import { toColors } from '../stage/checks.js';
import { color, parsed } from '../stage/rows.js';
import type { Stage } from '../stage/stage.js';
import { ChartEngineBase } from './engine.js';

const alpha = (what: string): Property<number, number | string> =>
  prop.integer(`The opacity of ${what}, from 0 to 255.`, { default: 255, min: 0, max: 255, samples: [128] });

function toModel(value: ChartModel): ChartModel {
  if (value instanceof ChartModel) return value;
  throw expected('a CategoryModel, a PieModel or an XYModel', value);
}

/** Typed as a stage, or the table's type would depend on the class that it makes. */
function toEngine(value: Stage): Stage {
  if (value instanceof ChartEngineBase) return value;
  throw expected('a class that extends ChartEngineBase', value);
}

const ROWS = {
  type: prop.choice(
    [
      'bar',
      'stacked_bar',
      'line',
      'step',
      'time_series',
      'area',
      'stacked_area',
      'step_area',
      'scatter',
      'pie',
      'ring',
    ],
    'Its kind.',
    {
      synonyms: {
        column: 'bar',
        'stacked-bar': 'stacked_bar',
        'stacked-area': 'stacked_area',
        donut: 'ring',
      },
    },
  ),
  model: prop.object<ChartModel>('ChartModel', 'Its data, whose changes it follows.', {
    coerce: toModel,
  }),
  engine: prop.object<Stage>('ChartEngineBase', 'What draws it, in place of the engine for its type.', {
    namesClass: true,
    coerce: toEngine,
  }),
  title: prop.optionalText('Its heading.'),
  xAxis: prop.optionalText('The title of the axis of categories.'),
  yAxis: prop.optionalText('The title of the axis of values.'),
  orient: prop.choice(['vertical', 'horizontal'], 'Which way its values point.'),
  legend: prop.flag('Whether it shows its legend.', { default: true, aliases: ['showLegend'] }),
  watermark: prop.flag('Whether it shows its watermark.'),
  watermarkText: prop.optionalText('The watermark\'s text; by default "Draft".'),
  showTooltiptext: prop.flag('Whether a value shows while the pointer is over its shape.', { default: true }),
  chartStyle: rulesRow('Animation rules for its shapes.'),
  colors: parsed('The colours of its series or slices, separated by commas.', toColors, {
    samples: ['red, blue'],
  }),
  bgColor: color("The colour of its background; by default the theme's."),
  paneColor: color('The colour between its axes.'),
  bgAlpha: alpha('its background'),
  paneAlpha: alpha('`paneColor`'),
  fgAlpha: alpha('its data'),
  valueFormat: patternRow('The pattern of its values, such as `#,##0.00`.', '0.0', (text) =>
    formatNumber(0, text),
  ),
  dateFormat: patternRow('The pattern of its dates, such as `MMM d`.', 'MMM d', (text) =>
    formatDate(new Date(0), text),
  ),
  locale: LOCALE,
  timeZone: TIME_ZONE,
};

/** What a chart's drawing depends on. The browser needs none of it, since it gets the shapes. */
export const DRAWN = Object.fromEntries(
  Object.entries(ROWS).map(([name, row]) => [name, { ...row, wire: false }]),
) as typeof ROWS;
