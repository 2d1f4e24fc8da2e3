import { currentExecution } from '../../core/current.js';
import type { Mesh } from './mesh.js';

// Waiting for the rows of an async model.

/** A source that answers within this time has its rows sent with the event that asked for them. */
const PATIENCE_MS = 100;

export function awaitBriefly(loading: Promise<void>): void {
  currentExecution()?.join(
    new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS);
      void loading.then(resolve).finally(() => clearTimeout(timer));
    }),
  );
}

/** Has a mesh, or one of a tree's items, show that its rows are on their way or have failed. A failure is logged once. */
export function showMissing(mesh: Mesh, error: unknown, place: Pick<Mesh, 'loadState'> = mesh): void {
  const { desktop } = mesh;
  if (error && place.loadState !== 'failed')
    desktop?.webApp.log.error(
      { err: error, page: desktop.requestPath },
      `loading rows of ${mesh.toString()} failed`,
    );
  place.loadState = error ? 'failed' : 'loading';
}
