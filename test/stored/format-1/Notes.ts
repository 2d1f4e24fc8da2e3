import { Listen, SelectorComposer, Sessions, Wire, type Label } from 'zelkova';

export default class Notes extends SelectorComposer {
  @Wire() log!: Label;
  count = 0;

  @Listen('onClick = #note')
  note() {
    Sessions.getCurrent().setAttribute('user', { name: 'clerk' });
    this.log.value = `note ${++this.count}`;
  }
}
