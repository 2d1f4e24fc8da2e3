import { Destroy, Event, EventQueues, Init, type EventQueue } from 'zelkova';

export interface Message {
  from: string;
  text: string;
}

const KEPT = 50;
let guests = 0;

/** Every open page subscribes to one queue of the application. */
export default class Chat {
  name = '';
  text = '';
  messages: Message[] = [{ from: 'Zelkova', text: 'Open this page in a second window, and say hello.' }];

  private get room(): EventQueue<Event<Message>> {
    return EventQueues.lookup('chat', EventQueues.APPLICATION);
  }

  @Init() join(): void {
    this.name = `Guest ${++guests}`;
    this.room.subscribe(this);
  }

  @Destroy() leave(): void {
    this.room.unsubscribe(this);
  }

  send(): void {
    const text = this.text.trim();
    if (text) this.room.publish(new Event('onMessage', null, { from: this.name, text }));
    this.text = '';
  }

  /** Runs in this page's own turn, whoever has published. */
  onEvent({ data }: Event<Message>): void {
    this.messages = [...this.messages, data].slice(-KEPT);
  }
}
