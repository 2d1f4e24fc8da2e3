import { currentExecution } from './current.js';
import type { Desktop } from './desktop.js';

type Callback<Value, Result> = ((value: Value) => Result | PromiseLike<Result>) | null | undefined;

/** Kept apart, since a pending `await` cannot be saved and the rest of the desktop can. */
const waiters = new WeakMap<object, ((value: never) => void)[]>();

/**
 * A promise of something that the user will do. Awaiting it lets the desktop serve other events, and the
 * awaiting code goes on in a turn of its own. One that nobody awaits changes nothing.
 */
export class Answer<T> implements Promise<T> {
  private outcome: { value: T } | null = null;
  private isAwaited = false;

  constructor(private readonly desktop: Desktop) {}

  get [Symbol.toStringTag](): string {
    return 'Answer';
  }

  /** Whether code was waiting for it when the desktop was saved. That code is gone. */
  get isOrphaned(): boolean {
    return this.isAwaited && !waiters.has(this);
  }

  give(value: T): void {
    this.outcome ??= { value };
    for (const waiter of waiters.get(this)?.splice(0) ?? []) waiter(value as never);
  }

  then<A = T, B = never>(onAnswer?: Callback<T, A>, onFailure?: Callback<unknown, B>): Promise<A | B> {
    if (this.outcome) return Promise.resolve(this.outcome.value).then(onAnswer, onFailure);
    const { desktop } = this;
    const execution = currentExecution();
    const answered = (value: T): A | PromiseLike<A> => (onAnswer ? onAnswer(value) : (value as unknown as A));
    if (execution) execution._openAnswers = (execution._openAnswers ?? 0) + 1;
    // A handler that only attaches a callback has returned by then, and has nothing to release.
    queueMicrotask(() => {
      if (execution && !this.outcome) execution.desktop._turns.suspend(execution);
    });
    return new Promise<A>((resolve) => {
      this.isAwaited = true;
      if (!waiters.has(this)) waiters.set(this, []);
      waiters.get(this)!.push((value: T) => {
        if (execution && !execution._settled) {
          execution._openAnswers!--;
          execution.desktop._turns.resume(execution, () => resolve(Promise.resolve(value).then(answered)));
        } else {
          desktop._schedule(async () => resolve(await answered(value)));
        }
      });
    });
  }

  catch<B = never>(onFailure?: Callback<unknown, B>): Promise<T | B> {
    return this.then(null, onFailure);
  }

  finally(onSettled?: (() => void) | null): Promise<T> {
    return this.then((value) => {
      onSettled?.();
      return value;
    });
  }
}
