import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { resolveUrl } from '../../client/boot.js';
import { desktop } from '../../client/desktop.js';
import { compile, createScript, loadGlobals, runScript } from '../../client/scripts.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Script } from './script.js';

/** It gives a promise if the next one has to wait for it. */
type Job = () => Promise<void> | void;

const waiting: Job[] = [];
const deferred: Job[] = [];
let isRunning = false;

async function runJobs(): Promise<void> {
  if (isRunning) return;
  isRunning = true;
  for (let job; (job = waiting.shift() ?? deferred.shift());) {
    try {
      const globals = loadGlobals();
      if (globals) await globals;
      const loading = job();
      if (loading) await loading;
    } catch (error) {
      reportError(error);
    }
  }
  isRunning = false;
}

function load(src: string, type: string, charset: string | null): Promise<void> {
  const script = Object.assign(createScript(), { type, src: resolveUrl(src) });
  if (charset) script.setAttribute('charset', charset);
  document.head.append(script);
  // The browser reports a file that fails, and the scripts after it still run.
  return new Promise((resolve) => (script.onload = script.onerror = () => resolve()));
}

const isCode = (type: string | null): boolean => !type || /^module$|(java|ecma|\/j)script/i.test(type);

/** What a widget has run, so that moving or redrawing it runs nothing again. */
class Runner {
  private src: string | null = null;
  private content: string | null = null;

  constructor(private readonly widget: WidgetOf<Script>) {}

  runWhatIsNew(): void {
    const { src, content, defer, type, charset } = this.widget.props;
    if (!isCode(type)) return;
    const jobs = defer ? deferred : waiting;
    if (src && src !== this.src) jobs.push(() => load(src, type === 'module' ? type : '', charset));
    if (content && content !== this.content) jobs.push(() => this.run(content));
    Object.assign(this, { src, content });
    // By then the other scripts of this update have their places in line.
    queueMicrotask(() => void runJobs());
  }

  private run(content: string): void {
    // It may have left the page, with what it works on, while an earlier one was loading.
    if (desktop.widget(this.widget.key) !== this.widget) return;
    const { type, defer } = this.widget.props;
    if (type === 'module')
      document.head.append(Object.assign(createScript(), { type, textContent: content }));
    else if (defer) compile([], content).call(this.widget);
    else runScript(content);
  }
}

export default function ScriptView(widget: WidgetOf<Script>): VNode | null {
  const { type, content } = widget.props;
  useLayoutEffect(() => widget.state(Runner).runWhatIsNew());
  return isCode(type) ? null : (
    <script id={widget.uuid} type={type!}>
      {content}
    </script>
  );
}
