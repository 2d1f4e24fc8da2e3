import { EventQueues } from 'zelkova';

/** Tells every open page, of every user, that an order was saved. */
export const orderNews = () => EventQueues.lookup('orders', 'application');
