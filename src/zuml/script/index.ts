export { compileScript, CompiledScript, scriptOriginOf, type ScriptOrigin } from './compile.js';
export { JavaSyntaxException } from './java.js';
export type { ScriptKind, ScriptScope } from './scope.js';
