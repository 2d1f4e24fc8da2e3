// What `zelkova` itself exports. The names of shapes would collide with those of widgets, so they are in index.ts.

export { CartesianChartEngine } from './charts/cartesian.js';
export { ChartEvent } from './charts/chart-event.js';
export { Chart } from './charts/chart.js';
export { Charts } from './charts/charts.js';
export { ChartEngineBase } from './charts/engine.js';
export { PieChartEngine } from './charts/pie.js';
export type { PngOptions } from './stage/png.js';
export { Stage } from './stage/stage.js';
