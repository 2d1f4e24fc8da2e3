export default class Delivery {
  signature = '';

  get status(): string {
    return this.signature ? 'Signed' : 'Please sign above.';
  }

  clear(): void {
    this.signature = '';
  }
}
