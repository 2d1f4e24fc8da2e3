import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// An `import` would have Node search the compiler's 9 MB for its exports first.
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
