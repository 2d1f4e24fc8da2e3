import {
  type Checkbox,
  type Intbox,
  type Label,
  Listen,
  Messagebox,
  SelectorComposer,
  type Textbox,
  Wire,
  WrongValueException,
} from 'zelkova';

export default class Order extends SelectorComposer {
  @Wire() customer!: Textbox;
  @Wire() crates!: Intbox;
  @Wire() express!: Checkbox;
  @Wire() status!: Label;

  @Listen('onClick = #send; onOK = #customer')
  async send(): Promise<void> {
    const customer = this.customer.value.trim();
    if (!customer) throw new WrongValueException(this.customer, 'Who is it for?');
    if (!(await Messagebox.confirm(`Send ${this.crates.intValue()} crates to ${customer}?`))) return;
    this.status.value = this.express.checked ? 'It leaves today.' : 'It leaves on Monday.';
  }
}
