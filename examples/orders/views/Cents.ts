/** A converter: the user edits euros, and the order keeps cents. */
export default class Cents {
  coerceToUi(cents: number) {
    return cents / 100;
  }

  coerceToBean(euros: number) {
    return Math.round(euros * 100);
  }
}
