import { within } from './current.js';
import type { Desktop } from './desktop.js';
import { Execution, NO_TASK, type RequestInfo } from './execution.js';
import { drive, isThenable, type Steps } from './steps.js';

/** One piece of work on a desktop: a page load, an event, or a call of `desktop.run`. */
export interface Task {
  /** A returned promise keeps the desktop until it settles. */
  work(execution: Execution): unknown;
  /** Gets what the work, or an event that it posted, throws. By default the user is shown an error. */
  fail?(error: unknown): void;
  /** Called once: when the work and all that it posted have finished, or it first waits for the user. */
  release?(): void;
  request?: RequestInfo;
}

/** An execution that waited for the user, and goes on when it has the desktop again. */
interface Resumption {
  execution: Execution;
  proceed(): void;
}

// While a handler awaits, its changes go out soon, and then at a pace that the eye follows.
const FIRST_INTERIM_MS = 8;
const NEXT_INTERIM_MS = 50;

/** Gives a desktop to one task at a time. */
export class Turns {
  holder: Execution | null = null;
  /** How often it was given back, which tells whether anything may have changed. */
  count = 0;
  private waitingForUser: Set<Execution> | null = null;
  private waiting: (Task | Resumption)[] | null = null;
  private draining = false;
  private interim: NodeJS.Timeout | null = null;
  private idleWaiters: (() => void)[] | null = null;

  constructor(private readonly desktop: Desktop) {}

  get isBusy(): boolean {
    return this.holder !== null || this.draining;
  }

  /** How many handlers are waiting for the user. */
  get suspended(): number {
    return this.waitingForUser?.size ?? 0;
  }

  enqueue(task: Task): void {
    (this.waiting ??= []).push(task);
    this.drain();
  }

  /** Resolves when nothing runs or waits to run. A handler that waits for the user does not count. */
  idle(): Promise<void> {
    return new Promise((resolve) => {
      if (this.isBusy) (this.idleWaiters ??= []).push(resolve);
      else resolve();
    });
  }

  /** Lets other events run while the execution waits for the user. */
  suspend(execution: Execution): void {
    if (this.holder !== execution) return;
    (this.waitingForUser ??= new Set()).add(execution);
    const posted = execution._posted;
    execution._posted = null;
    // What it has posted and bound so far must not wait with it, and its task is over only after that.
    const { _task: task } = execution;
    execution._task = NO_TASK;
    const work = (next: Execution): void => void (next._posted = posted);
    (this.waiting ??= []).unshift({
      work,
      fail: task.fail?.bind(task),
      release: task.release?.bind(task),
      request: task.request,
    });
    this.letGo();
  }

  /** Gives the desktop back to an execution, ahead of the events that wait. */
  resume(execution: Execution, proceed: () => void): void {
    if (this.holder === execution) return this.proceed({ execution, proceed });
    const waiting = (this.waiting ??= []);
    waiting.splice(waiting.findLastIndex((other) => 'proceed' in other) + 1, 0, { execution, proceed });
    this.drain();
  }

  stop(): void {
    const dropped = this.waiting ?? [];
    this.waiting = null;
    this.stopInterim();
    for (const task of dropped) if ('work' in task) task.release?.();
    this.wakeIdleWaiters();
  }

  private drain(): void {
    if (this.isBusy) return;
    this.draining = true;
    try {
      for (let next; !this.holder && (next = this.waiting?.shift());) {
        if ('work' in next) this.start(next);
        else this.proceed(next);
      }
    } finally {
      this.draining = false;
    }
    if (this.holder) return this.startInterim(FIRST_INTERIM_MS);
    this.waiting = null;
    this.desktop._flush();
    if (!this.isBusy) this.wakeIdleWaiters();
  }

  private start(task: Task): void {
    const execution = (this.holder = new Execution(this.desktop, task));
    const rest = within(execution, () => drive(this.perform(execution)));
    if (!rest) return this.finish(execution);
    void rest.then(() => {
      const held = this.holder === execution;
      this.finish(execution);
      // One that went on without an answer has changed things out of turn, and bindings must see that.
      if (held) this.drain();
      else this.enqueue(NO_TASK);
    });
  }

  private proceed(resumption: Resumption): void {
    const { execution } = resumption;
    if (!execution._settled) this.holder = execution;
    resumption.proceed();
    // It may go on waiting, as under `Promise.all`, and the user must be able to give the other answers.
    if (execution._openAnswers) setImmediate(() => execution._openAnswers && this.suspend(execution));
  }

  private finish(execution: Execution): void {
    const task = execution._task;
    execution._settle();
    this.waitingForUser?.delete(execution);
    this.count++;
    if (this.holder === execution) {
      this.holder = null;
      this.stopInterim();
    }
    task.release?.();
  }

  private letGo(): void {
    this.holder = null;
    this.stopInterim();
    this.drain();
  }

  /** Runs the task, then what it has joined and posted, and prepares the update, which may itself start more work. */
  private *perform(execution: Execution): Steps {
    let work: (() => unknown) | null = () => execution._task.work(execution);
    while (work) {
      try {
        const result = work();
        if (isThenable(result)) yield result;
      } catch (error) {
        execution._fail(error);
      }
      work = this.nextWork(execution);
      if (work || this.holder !== execution) continue;
      this.prepareUpdate(execution);
      work = this.nextWork(execution);
    }
  }

  private nextWork(execution: Execution): (() => unknown) | null {
    const pending = execution._pending?.shift();
    if (pending) return () => pending;
    const posted = execution._posted?.take();
    return posted ? () => this.desktop._deliver(posted) : null;
  }

  private prepareUpdate(execution: Execution): void {
    for (const listener of this.desktop._allListeners()) {
      try {
        listener.beforeUpdate?.(this.desktop);
      } catch (error) {
        execution._fail(error);
      }
    }
  }

  private startInterim(delay: number): void {
    if (this.interim || !this.desktop._shown) return;
    this.interim = setTimeout(() => {
      this.interim = null;
      const execution = this.holder!;
      within(execution, () => this.prepareUpdate(execution));
      this.desktop._flush();
      if (this.holder && this.desktop.isAlive()) this.startInterim(NEXT_INTERIM_MS);
    }, delay).unref();
  }

  private stopInterim(): void {
    if (this.interim) clearTimeout(this.interim);
    this.interim = null;
  }

  private wakeIdleWaiters(): void {
    const waiters = this.idleWaiters ?? [];
    this.idleWaiters = null;
    for (const wake of waiters) wake();
  }
}
