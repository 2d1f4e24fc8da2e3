import type { WidgetOf } from '../../client/widget.js';
import type { Timer } from './timer.js';

/** A repeating timer with no delay would use up the desktop's limit of events. */
const LEAST_PERIOD = 10;

/** Keeps time for as long as the widget lives, wherever it moves. */
class Clock {
  private timeout?: number;
  private isTicking = false;

  constructor(private readonly widget: WidgetOf<Timer>) {
    widget.observe({
      received: (name) => ['running', 'delay', 'repeats'].includes(name) && this.wind(),
      disposed: () => this.stop(),
    });
    this.wind();
  }

  private wind(elapsed = 0): void {
    const { running, delay, repeats } = this.widget.props;
    clearTimeout(this.timeout);
    // A longer timeout would overflow, and fire at once.
    const wait = Math.min(Math.max(delay - elapsed, repeats ? LEAST_PERIOD : 0), 2 ** 31 - 1);
    if (running && !this.isTicking) this.timeout = window.setTimeout(() => this.tick(), wait);
  }

  private stop(): void {
    Object.assign(this.widget.props, { running: false });
    clearTimeout(this.timeout);
  }

  /** The next tick waits until the server has finished this one. */
  private tick(): void {
    const { widget } = this;
    const started = performance.now();
    const { repeats } = widget.props;
    this.isTicking = true;
    const onDone = (): void => {
      this.isTicking = false;
      this.wind(repeats ? performance.now() - started : 0);
    };
    widget.fire('onTimer', undefined, {
      onDone,
      ...(!repeats && { toServer: true, writes: { running: false } }),
    });
  }
}

export default function TimerView(widget: WidgetOf<Timer>): null {
  widget.state(Clock);
  return null;
}
