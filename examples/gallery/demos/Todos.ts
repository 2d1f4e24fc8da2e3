export class Todo {
  constructor(
    public subject: string,
    public done = false,
  ) {}
}

/** A plain class: nothing has to announce a change. */
export default class Todos {
  subject = '';
  filter: 'All' | 'Open' | 'Done' = 'All';
  todos = [
    new Todo('Send the March invoices', true),
    new Todo('Call the supplier in Porto'),
    new Todo('Book the stocktake'),
  ];

  get shown(): Todo[] {
    return this.todos.filter((todo) => this.filter === 'All' || todo.done === (this.filter === 'Done'));
  }

  get open(): number {
    return this.todos.filter((todo) => !todo.done).length;
  }

  add(): void {
    if (this.subject.trim()) this.todos.push(new Todo(this.subject.trim()));
    this.subject = '';
  }

  remove({ todo }: { todo: Todo }): void {
    this.todos = this.todos.filter((other) => other !== todo);
  }

  show({ filter }: { filter: Todos['filter'] }): void {
    this.filter = filter;
  }
}
