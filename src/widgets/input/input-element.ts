import { RefusedEventException } from '../../core/errors.js';
import { say } from '../../core/message.js';
import { blockOf } from '../../core/reach.js';
import { AuResponse, type AuRequest, type Gesture, type GestureEvent } from '../../core/request.js';
import { membersOf } from '../../core/table.js';
import { coerce, entryOf } from '../../core/values.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { custom, enforce, simple } from './constraint.js';
import { ErrorEvent, InputEvent } from './input-event.js';
import { InputTable, type Typed } from './input-table.js';
import { TOO_LONG } from './texts.js';

/**
 * A field that the user types in. The browser sends text, and the server parses and checks it, so nothing rests
 * on what the browser claims. A subclass declares `value`, reads it after `checkUserError`, writes it with `assign`,
 * and converts it with `parse` and `print`.
 */
export class InputElement extends InputTable {
  /** Text in the field that is not the value: half typed, or refused. */
  declare private typed?: string;
  /** The constraint has not seen the value. */
  declare private isUnchecked?: boolean;

  override get text(): string {
    this.checkUserError();
    return this.rawText;
  }

  override set text(text: string) {
    this.checkLength(text);
    this.setProperty('value', this.parse(text));
  }

  override get rawValue(): unknown {
    return membersOf(this).$value;
  }

  override set rawValue(value: unknown) {
    this.storeProperty('value', this.adopt(value));
    if (this.constraint) this.isUnchecked = true;
  }

  get rawText(): string {
    return this.print(this.rawValue);
  }

  override get insertedText(): string {
    return '';
  }

  override set insertedText(text: string) {
    if (text) this.response(null, new AuResponse('insertText', null, [this._wireKey(), text]));
  }

  override get shownText(): string {
    return this.typed ?? this.rawText;
  }

  override get wantsChanges(): boolean {
    return this.errorMessage !== null || this.constraint !== null;
  }

  override get required(): boolean {
    return simple(this.constraint)?.has('no empty') ?? false;
  }

  override get errorPosition(): string | null {
    return simple(this.constraint)?.rules.find((rule) => rule.kind === 'position')?.position ?? null;
  }

  override get keypad(): string | null {
    return null;
  }

  getRawText(): string {
    return this.rawText;
  }

  /** The text that the constraint was made from, if any. */
  getConstraintString(): string | null {
    return simple(this.constraint)?.toString() ?? null;
  }

  /** Whether reading the value would succeed. It shows no error. */
  isValid(): boolean {
    if (this.errorMessage !== null) return false;
    try {
      if (this.isUnchecked) enforce(this.constraint, this, this.rawValue);
      return true;
    } catch (error) {
      if (error instanceof WrongValueException) return false;
      throw error;
    }
  }

  /** Removes the error. Unless `revalidate` is true, the value then counts as checked. */
  clearErrorMessage(revalidate = false): void {
    if (this.errorMessage !== null) custom(this.constraint)?.showCustomError(this, null);
    this.errorMessage = null;
    this.isUnchecked = revalidate;
  }

  /** Selects its text. */
  select(): void {
    this.callClient('select');
  }

  setSelectionRange(start: number, end: number): void {
    this.callClient('select', start, end);
  }

  /** Replaces a part of the text. With `highlight` the new part is selected; without, the caret follows it. */
  setSelectedText(start: number, end: number, text: string | null, highlight = false): void {
    if (start > end) return;
    const before = this.text.slice(0, Math.max(start, 0));
    const caret = before.length + (text ?? '').length;
    this.text = before + (text ?? '') + this.text.slice(Math.max(end, 0));
    this.setSelectionRange(highlight ? before.length : caret, caret);
  }

  /** Turns the user's text into a value, or throws a `WrongValueException`. */
  protected parse(text: string): unknown {
    return text;
  }

  protected print(value: unknown): string {
    return value as string;
  }

  /** Turns what code or markup gives into a value. */
  protected adopt(value: unknown): unknown {
    return coerce(this, entryOf(this, 'value'), value);
  }

  /** Whether two values mean the same, so that going from one to the other is no change. */
  protected isSame(one: unknown, other: unknown): boolean {
    return one === other;
  }

  /** For the setter of `value`: stores it if the constraint allows. */
  protected assign(given: unknown): void {
    const value = this.adopt(given);
    if (typeof value === 'string') this.checkLength(value);
    if (value !== this.rawValue || this.isUnchecked || this.errorMessage !== null) this.validate(value);
    this.storeProperty('value', value);
  }

  /** For the getter of `value`: code must not go on with a wrong value, or with the old one while a refused one shows. */
  protected checkUserError(): void {
    if (this.errorMessage !== null) throw new WrongValueException(this, this.errorMessage);
    if (this.isUnchecked) this.validate(this.rawValue);
  }

  private validate(value: unknown): void {
    const { constraint, isUnchecked } = this;
    if (!constraint) return;
    // A constraint may read the field that it checks.
    this.isUnchecked = false;
    try {
      enforce(constraint, this, value);
    } catch (error) {
      this.isUnchecked = isUnchecked;
      throw error;
    }
    custom(constraint)?.showCustomError(this, null);
  }

  private checkLength(text: string): void {
    if (this.maxlength > 0 && text.length > this.maxlength)
      throw new WrongValueException(this, say(TOO_LONG, this.maxlength));
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'constraint') this.isUnchecked = true;
    if (name === 'value' && this.validationMessage !== null && !this.isSame(previous, this.rawValue))
      this.validationMessage = null;
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name !== 'value') return;
    this.errorMessage = null;
    if (this.typed === undefined) return;
    this.willChange('shownText');
    this.typed = undefined;
  }

  override onWrongValue(exception: WrongValueException): WrongValueException | null {
    this.errorMessage = exception.reason;
    const own = custom(this.constraint);
    if (own) own.showCustomError(this, exception);
    // The user has to learn why nothing happened, also when the field is on another tab.
    else if (!this.page || blockOf(this, ['hidden'])) return exception;
    else this.callClient('showError');
    return null;
  }

  override onEventRefused(name: string): void {
    if (name === 'onChange' || name === 'onChanging') this.resend('shownText');
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command, desktop } = request;
    if (command === 'onError') throw new RefusedEventException('Only the server says that input is wrong.');
    if (command !== 'onChange' && command !== 'onChanging') return super.service(request, everError);
    const data = request.data as Typed;
    const previous = this.rawValue;
    this.typed = data.value;
    this.assumeClientHas('shownText', data.value);
    if (command === 'onChange' && !(this.accept(data) && !this.isSame(previous, this.rawValue))) return;
    desktop._post(new InputEvent(command, this, data.value, previous, data.start ?? 0), 0);
  }

  /** Makes the value what the user has entered, or throws a `WrongValueException`. */
  protected takeInput({ value }: Typed): void {
    this.text = value;
  }

  private accept(data: Typed): boolean {
    const wasWrong = this.errorMessage !== null;
    const tell = (message: string | null): void =>
      this.desktop!._post(new ErrorEvent('onError', this, data.value, message), 0);
    try {
      // The old error must not stop a constraint that reads this field.
      this.errorMessage = null;
      this.isUnchecked ||= wasWrong;
      this.takeInput(data);
    } catch (error) {
      if (!(error instanceof WrongValueException)) throw error;
      this.desktop!._report(error);
      this.errorMessage ??= error.reason;
      tell(error.reason);
      return false;
    }
    if (data.partial) this.typed = data.value;
    if (wasWrong) tell(null);
    return true;
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gesture === 'type'
      ? [[this, 'onChange', { value: text, start: text.length }]]
      : super.eventsFor(gesture, text);
  }
}
