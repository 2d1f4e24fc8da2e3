import { DefaultTreeModel, DefaultTreeNode, ListModelList } from 'zelkova';

export default class Order {
  customer = '';
  due = new Date(Date.UTC(2030, 0, 15, 12));
  ports = ['Bergen', 'Kiel'];
  lines = new ListModelList([{ name: 'Rope' }, { name: 'Sail' }]);
  line = null;
  numbers = Array.from({ length: 10 }, (_, index) => index);
  places = new DefaultTreeModel(
    new DefaultTreeNode('', [new DefaultTreeNode('Dock', [new DefaultTreeNode('Shed')])]),
  );
  address = { street: '' };
  added = 0;

  get summary() {
    return [this.customer, this.address.street, this.lines.size()].join('|');
  }

  add() {
    this.lines.add({ name: `Line ${++this.added}` });
  }
}
