// All that pages, scripts and application classes can use. index.ts adds what only a host program needs.

export { Annotation, AnnotationMap } from './core/annotations.js';
export type { ChildList } from './core/child-list.js';
export type { ComponentCloneListener } from './core/clone.js';
export { Component } from './core/component.js';
export type { Comparator } from './core/components.js';
export { define, type ComponentClass } from './core/define.js';
export { ComponentDefinition } from './core/definition.js';
export type { DesktopListener, UiLifeCycle } from './core/desktop-listener.js';
export { Desktop } from './core/desktop.js';
export {
  ComponentNotFoundException,
  ConcurrentModificationException,
  DefinitionNotFoundException,
  RefusedEventException,
  UiException,
} from './core/errors.js';
export { clientEvent } from './core/event-row.js';
export { Event, ForwardEvent } from './core/event.js';
export { Events } from './core/events.js';
export { Execution } from './core/execution.js';
export { Executions, Sessions } from './core/executions.js';
export { EventHandler, EventHandlerMap } from './core/handlers.js';
export { BookmarkEvent, HistoryPopStateEvent } from './core/history.js';
export type { IdSpace } from './core/id-space.js';
export type { List } from './core/list.js';
export type { EventListener } from './core/listeners.js';
export { Page } from './core/page.js';
export { Path } from './core/path.js';
export { prop } from './core/property.js';
export { AuRequest, AuResponse, type AuService } from './core/request.js';
export type { Scope, ScopeListener } from './core/scope.js';
export { Session } from './core/session.js';
export { shape } from './core/shape.js';
export type { Composer, Template, VariableResolver } from './core/template.js';
export { WebApp, type Logger } from './core/web-app.js';
export { WrongValueException, WrongValuesException } from './core/wrong-value.js';

export * from './bind/public.js';
export * from './graphics/public.js';
export * from './models/public.js';
export * from './mvc/public.js';
export * from './snapshot/public.js';
export * from './widgets/base/public.js';
export * from './widgets/index.generated.js';
export * from './zuml/public.js';
