import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { resolveUrl } from '../../client/boot.js';
import { desktop } from '../../client/desktop.js';
import { compile, createScript, inLine, loadScript, runScript } from '../../client/extras/page-scripts.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Script } from './script.js';

function load(src: string, type: string, charset: string | null): Promise<unknown> {
  const script = Object.assign(createScript(), { type, src: resolveUrl(src) });
  if (charset) script.setAttribute('charset', charset);
  return loadScript(script);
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
    if (src && src !== this.src) inLine(() => load(src, type === 'module' ? type : '', charset), defer);
    if (content && content !== this.content) inLine(() => this.run(content), defer);
    Object.assign(this, { src, content });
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
