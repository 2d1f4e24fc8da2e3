import { Destroy, Init, Labels } from 'zelkova';
import { CategoryModel, PieModel } from 'zelkova/graphics';
import { STATUSES } from '../data/orders.js';
import { bestCustomers, ordersByStatus, salesByMonth } from '../data/reports.js';
import { orderNews } from './news.js';

export default class Dashboard {
  months = new CategoryModel();
  customers = new CategoryModel();
  statuses = new PieModel();
  revenue = 0;
  sold = 0;
  open = 0;

  @Init() start() {
    this.read();
    orderNews().subscribe(this);
  }

  @Destroy() stop() {
    orderNews().unsubscribe(this);
  }

  /** Someone has saved an order. The charts send only the shapes that differ. */
  onEvent() {
    this.read();
  }

  private read() {
    const series = Labels.getRequiredLabel('dashboard.revenue');
    const months = salesByMonth();
    this.revenue = months.reduce((sum, { total }) => sum + total, 0) / 100;
    this.sold = months.reduce((sum, { orders }) => sum + orders, 0);
    this.months.clear();
    for (const { key, total } of months) this.months.setValue(series, new Date(key), total / 100);

    this.customers.clear();
    for (const { key, total } of bestCustomers()) this.customers.setValue(series, key, total / 100);

    const counts = new Map(ordersByStatus().map(({ key, orders }) => [key, orders]));
    this.open = counts.get('open') ?? 0;
    for (const status of STATUSES)
      this.statuses.setValue(Labels.getRequiredLabel(`status.${status}`), counts.get(status));
  }
}
