import { outsideExecution } from '../core/current.js';
import type { WebApp } from '../core/web-app.js';

type Fields = Record<string, unknown>;

const samples = new WeakMap<object, WeakMap<object, Fields>>();

/**
 * Whether a controller's field holds what the setting `create` gives to every controller of the class. A copy of
 * that would not be the service, so it is never saved, and construction brings it back.
 */
export function isService(
  webApp: WebApp | null,
  type: new () => object,
  field: string,
  value: unknown,
): boolean {
  if (!webApp?.factory || typeof value !== 'object' || value === null) return false;
  const byClass = samples.get(webApp.factory) ?? new WeakMap<object, Fields>();
  samples.set(webApp.factory, byClass);
  if (!byClass.has(type)) byClass.set(type, outsideExecution(() => webApp.construct(type)) as Fields);
  return byClass.get(type)![field] === value;
}
