import { createContext, Script, type Context } from 'node:vm';

const MOST_MILLISECONDS = 250;
/** Text this short cannot keep a pattern busy, and so needs no watchdog. */
const SHORT = 16;

const TEST = new Script('pattern.test(text)');
let context: Context | undefined;

/** Even `.+@.+\..+` takes hours over a long run of @, and would stop every session. Such text does not match. */
export function matchesInTime(pattern: RegExp, text: string, triesLeft = 2): boolean {
  if (text.length <= SHORT) return pattern.test(text);
  context ??= createContext();
  const before = process.cpuUsage();
  try {
    return (
      TEST.runInContext(Object.assign(context, { pattern, text }), { timeout: MOST_MILLISECONDS }) === true
    );
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    // If the process hardly ran meanwhile, the machine stalled, and the text is not to blame.
    const hasStalled = process.cpuUsage(before).user / 1000 < MOST_MILLISECONDS / 10;
    return hasStalled && triesLeft > 0 && matchesInTime(pattern, text, triesLeft - 1);
  } finally {
    context.text = null;
  }
}
