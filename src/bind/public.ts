export { BindUtils, GlobalCommandEvent } from './bind-utils.js';
export type { Binder } from './binder.js';
export { BindComposer } from './compose.js';
export type { BindContext } from './context.js';
export { Converter } from './converters.js';
export {
  AfterCompose,
  Command,
  DefaultCommand,
  DefaultGlobalCommand,
  Destroy,
  GlobalCommand,
  Init,
  NotifyChange,
} from './decorators.js';
export type { FormStatus } from './form.js';
export { EventQueues, type EventQueue } from './queues/event-queues.js';
export type { ValidationMessages } from './validation-messages.js';
export { AbstractValidator, type ValidationContext, type Validator } from './validation.js';
