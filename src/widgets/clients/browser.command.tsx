/** The browser's own functions that `Clients` offers. */
export default function browser(action: 'print' | 'log' | 'scrollTo' | 'scrollBy', ...args: never[]): void {
  const actions: Record<typeof action, (...given: never[]) => unknown> = {
    print: () => print(),
    // eslint-disable-next-line no-console -- writing there is what Clients.log is for
    log: (text: string) => console.log(text),
    scrollTo: (x: number, y: number) => scrollTo(x, y),
    scrollBy: (x: number, y: number) => scrollBy(x, y),
  };
  void actions[action](...args);
}
