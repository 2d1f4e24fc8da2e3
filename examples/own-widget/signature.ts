import { clientEvent, Component, define, prop, shape, XulElement } from 'zelkova';

export class Signature extends define(XulElement, {
  tag: 'signature',
  description: 'A field to sign in, by mouse, pen or finger.',
  children: [],
  properties: {
    strokes: prop.text('What has been drawn, as JSON. Empty text clears it.', { writtenBy: 'onChange' }),
    ink: prop.text('The colour of the pen.', { default: 'midnightblue' }),
  },
  events: {
    onChange: clientEvent('The user has finished a stroke.', {
      flags: Component.CE_IMPORTANT,
      data: { strokes: shape.text },
    }),
  },
}) {}
