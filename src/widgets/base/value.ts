import { prop } from '../../core/property.js';

export const VALUE = prop.object<unknown>('unknown', 'Any value that the application keeps with it.');
