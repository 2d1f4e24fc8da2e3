import { CategoryModel, Filedownload, type AMedia, type ChartEvent, type Charts } from 'zelkova';

const TONNES = { Apples: [18, 42, 96, 30], Pears: [9, 27, 64, 21], Plums: [14, 58, 37, 6] };
const MONTHS = ['July', 'August', 'September', 'October'];

export default class Harvest {
  model = new CategoryModel();
  legend = true;
  watermark = false;
  news = 'Point at a bar, or drag an edge of the window.';
  picture: AMedia | null = null;

  constructor() {
    for (const [fruit, tonnes] of Object.entries(TONNES))
      for (const [index, month] of MONTHS.entries()) this.model.setValue(fruit, month, tonnes[index]);
  }

  tell({ verb, event }: { verb: string; event: ChartEvent }): void {
    this.news = `${verb} ${event.series} in ${event.category}: ${event.value} tonnes.`;
  }

  reset({ chart }: { chart: Charts }): void {
    chart.invalidate();
  }

  save({ chart }: { chart: Charts }): void {
    chart.saveChartAsImage('Saving…', ({ media }) => void (this.picture = media));
  }

  download(): void {
    Filedownload.save(this.picture!, 'harvest.png');
  }

  dismiss(): void {
    this.picture = null;
  }
}
