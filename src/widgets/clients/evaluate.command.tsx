import { inLine, runLine, runScript } from '../../client/extras/page-scripts.js';

/** It may use what the page's scripts define, so it waits for them. With none loading, it runs before the next command. */
export default function evaluate(source: string): void {
  inLine(() => runScript(source), true);
  runLine();
}
