export { compileScript, CompiledScript, scriptOriginOf } from './compile.js';
export { JavaSyntaxException } from './java.js';
export type { ScriptKind, ScriptScope } from './scope.js';
