import { UiException } from '../../core/errors.js';

/** A new instance of the class that markup names, as in `itemRenderer="./Renderer.ts"`. */
export function instanceNamed(name: string): unknown {
  throw new UiException(`There is no class "${name}".`);
}
