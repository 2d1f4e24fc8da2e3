import { UiException } from '../../core/errors.js';
import type { Property, PropertyOptions } from '../../core/property.js';
import type { ComponentTable } from '../../core/table.js';

// Table rows that containers make from the ones that they inherit.

type Owner<Name extends string, T> = { table: ComponentTable; prototype: Record<Name, T> };

/** An inherited row with other options. */
export function amended<Name extends string, T>(
  base: Owner<Name, T>,
  name: Name,
  options: PropertyOptions<NoInfer<T>>,
): Property<T, unknown> {
  return { ...(base.table.properties.get(name) as Property<T, unknown>), ...options };
}

/** An inherited row that keeps its default, since something else decides. `reason` says what. */
export function fixed<Name extends string, T>(
  base: Owner<Name, T>,
  name: Name,
  reason: string,
): Property<T, unknown> {
  const row = amended(base, name, { samples: [], writtenBy: undefined });
  const coerce = (value: unknown): T => {
    if (row.coerce(value) !== row.default) throw new UiException(`it cannot be set here. ${reason}`);
    return row.default;
  };
  return { ...row, description: `Cannot be set. ${reason}`, coerce };
}
