import { createContext, Script, type Context } from 'node:vm';

const MOST_MILLISECONDS = 250;
/** Text this short cannot keep a pattern busy, and so needs no watchdog. */
const SHORT = 16;

const TEST = new Script('pattern.test(text)');
let context: Context | undefined;

/** Even `.+@.+\..+` takes hours over a long run of @, and would stop every session. Such text does not match. */
export function matchesInTime(pattern: RegExp, text: string): boolean {
  if (text.length <= SHORT) return pattern.test(text);
  context ??= createContext();
  try {
    return (
      TEST.runInContext(Object.assign(context, { pattern, text }), { timeout: MOST_MILLISECONDS }) === true
    );
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  } finally {
    context.text = null;
  }
}
