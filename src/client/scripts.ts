// Authors' scripts under a policy without eval: each becomes a script element that carries the page's nonce.

const { nonce } = document.querySelector<HTMLScriptElement>('script[nonce]')!;

export function createScript(): HTMLScriptElement {
  return Object.assign(document.createElement('script'), { nonce });
}

/** Runs a script at the top level, so that its declarations become globals. Only for text from the server. */
export function runScript(source: string): HTMLScriptElement {
  const script = createScript();
  script.textContent = source;
  document.head.append(script);
  script.remove();
  return script;
}

type Compiled = (this: unknown, ...args: unknown[]) => unknown;
const compiled = new Map<string, Compiled>();

/** Makes a function. Only for text from the server. One with a syntax error is reported, and does nothing. */
export function compile(parameters: string[], body: string): Compiled {
  const source = `function(${parameters.join()}){${body}\n}`;
  if (!compiled.has(source)) {
    const { result } = runScript(`document.currentScript.result=${source}`) as { result?: Compiled };
    compiled.set(source, result ?? (() => undefined));
  }
  return compiled.get(source)!;
}
