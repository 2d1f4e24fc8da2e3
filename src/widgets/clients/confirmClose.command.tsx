import { desktop } from '../../client/desktop.js';

function ask(event: BeforeUnloadEvent): void {
  // The application's own redirect is no accident.
  if (!desktop.isLeaving) event.preventDefault();
}

export default function confirmClose(isWanted: boolean): void {
  if (isWanted) addEventListener('beforeunload', ask);
  else removeEventListener('beforeunload', ask);
}
