import type { Validator } from 'zelkova';

export class Account {
  name = 'Harbour Books';
  email = 'office@example.com';
  seats = 5;

  get price(): number {
    return this.seats * 12.5;
  }
}

export default class Signup {
  account = new Account();
  saved = '';

  /** A Zod or Valibot schema could stand here as well. */
  rules: Validator = {
    validate(context) {
      const { name, email, seats } = context.value as Account;
      if (!name.trim()) context.addInvalidMessage('name', 'Enter a name.');
      if (!/^\S+@\S+\.\S+$/.test(email))
        context.addInvalidMessage('email', 'Enter an address such as office@example.com.');
      if (!(seats >= 1 && seats <= 50)) context.addInvalidMessage('seats', 'Choose from 1 to 50 seats.');
    },
  };

  save(): void {
    this.saved = `Saved ${this.account.name} with ${this.account.seats} seats.`;
  }

  /** Naming it is enough: the form loads again after this command. */
  revert(): void {}
}
