import { AsyncListModel, Destroy, Filedownload, Init, Labels, Router, toCsv } from 'zelkova';
import { dayOf, orderSource, STATUSES, type OrderFilter, type OrderRow } from '../data/orders.js';
import { orderNews } from './news.js';

export default class OrderList {
  /** It holds only the rows near those in view. */
  orders = new AsyncListModel(orderSource);
  selected: OrderRow | null = null;
  statuses = ['all', ...STATUSES];
  text = '';
  status: OrderFilter['status'] = 'all';

  @Init() start() {
    orderNews().subscribe(this);
  }

  @Destroy() stop() {
    orderNews().unsubscribe(this);
  }

  onEvent() {
    this.orders.refresh();
  }

  open({ order }: { order: OrderRow | null }) {
    if (order) Router.go({ view: 'orders', id: order.id });
  }

  search() {
    this.orders.setFilter({ text: this.text.trim(), status: this.status });
  }

  /** Every row of the search, in the list's order, streamed as the browser takes it. */
  export() {
    const heading = (field: string) => Labels.getRequiredLabel(`order.${field}`);
    const columns = {
      [heading('id')]: 'id',
      [heading('customer')]: 'customer',
      [heading('status')]: 'status',
      [heading('placed')]: (row: OrderRow) => dayOf(row.placed),
      [heading('due')]: (row: OrderRow) => dayOf(row.due),
      [heading('total')]: (row: OrderRow) => row.total / 100,
    };
    Filedownload.save(toCsv(this.orders, columns), 'text/csv', 'orders.csv');
  }
}
