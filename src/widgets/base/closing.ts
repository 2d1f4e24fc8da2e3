import { RefusedEventException } from '../../core/errors.js';
import { blockOf } from '../../core/reach.js';
import type { AuRequest } from '../../core/request.js';

/**
 * For a list that closes when one of its items is chosen. The item's handler may have opened a modal window by the
 * time that the closing arrives, so its `onOpen` is not blocked by one. This refuses the opening.
 */
export function refuseOpeningBehindModal({ command, component, data }: AuRequest): void {
  if (command === 'onOpen' && (data as { open: boolean }).open && blockOf(component!, ['modal']))
    throw new RefusedEventException(`${component!.toString()} is behind a modal window, so it cannot open.`);
}
