import { relative } from 'node:path';
import { LimitException, located, messageOf, Source, UiException } from '../core/errors.js';
import { translate } from '../core/message.js';
import type { Session } from '../core/session.js';
import { loadedApplicationModules } from '../zuml/modules/index.js';
import { placeInStack } from '../zuml/modules/places.js';
import { newSecret } from './secrets.js';
import type { ResolvedSettings } from './settings.js';
import { FAILED } from './texts.js';

/** Gives an error the place of the innermost application file in its stack, if it has no place yet. */
export function placed(error: unknown, root: string): unknown {
  if (!(error instanceof Error) || (error instanceof UiException && error.location)) return error;
  const place = placeInStack(error.stack ?? '', (path) => loadedApplicationModules().has(path));
  return place
    ? located(error, new Source(relative(root, place.file), place.source.text).at(place.offset))
    : error;
}

/** What the user is told of a failure. */
export interface Failure {
  text: string;
  detail: string | null;
}

/** Logs a failure. In production the user gets only a short message and the log entry's id. */
export function logFailure(
  error: unknown,
  settings: ResolvedSettings,
  path: string,
  session: Session | null,
): Failure {
  const id = newSecret(6);
  settings.logger.error({ err: error, page: path, id }, messageOf(error));
  if (settings.dev) {
    const [text = '', ...lines] = messageOf(error).split('\n');
    return { text, detail: lines.join('\n') || (error instanceof Error && error.stack) || null };
  }
  const detail = error instanceof LimitException ? `limits.${error.setting}` : null;
  return { text: translate(FAILED, session).replace('{0}', id), detail };
}
