import { Call } from '../bind/call.js';
import { draftBehind, type ObjectDraft } from '../bind/draft.js';
import { Plan, Rule } from '../bind/plan.js';
import type { Annotation, AnnotationMap } from '../core/annotations.js';
import type { PageDefinition } from '../zuml/model/page-definition.js';
import type { Codec } from './codec.js';

/** Codecs for what bindings make from their annotations, and for the middle objects of forms. */
export const BINDING_CODECS: readonly Codec[] = [
  {
    name: 'stand-in',
    partsOf: (value) => (draftBehind(value) ? [draftBehind(value)] : null),
    make: (draft: ObjectDraft) => draft.standIn,
  },
  {
    name: 'call',
    partsOf: (value) => (value instanceof Call ? [value.annotation, value.definition] : null),
    make: (annotation: Annotation, definition: PageDefinition | null) => Call.of(annotation, definition),
  },
  {
    name: 'rule',
    partsOf(value) {
      if (!(value instanceof Rule)) return null;
      const { annotations, definition, loads } = value.plan;
      return [annotations, definition, loads.indexOf(value)];
    },
    make: (annotations: AnnotationMap, definition: PageDefinition | null, index: number) =>
      Plan.of(annotations, definition).loads[index],
  },
];
