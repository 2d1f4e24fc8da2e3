import { useLayoutEffect, useRef } from 'preact/hooks';
import SignaturePad from 'signature_pad';
import { rootAttributes, type WidgetOf } from 'zelkova/client';
import type { Signature } from './signature.js';
import './signature.css';

export default function SignatureView(widget: WidgetOf<Signature>) {
  const { strokes, ink } = widget.props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const pad = useRef<SignaturePad>(null);

  // The library lives as long as the element does.
  useLayoutEffect(() => {
    const made = (pad.current = new SignaturePad(canvas.current!));
    made.addEventListener('endStroke', () => {
      const drawn = { strokes: JSON.stringify(made.toData()) };
      widget.fire('onChange', drawn, { writes: drawn });
    });
    return () => made.off();
  }, []);

  // What it shows follows the props.
  useLayoutEffect(() => {
    pad.current!.penColor = ink;
    if (strokes !== JSON.stringify(pad.current!.toData())) pad.current!.fromData(JSON.parse(strokes || '[]'));
  }, [strokes, ink]);

  return (
    <div {...rootAttributes(widget)}>
      <canvas ref={canvas} width={380} height={160} role="img" aria-label="Signature" />
    </div>
  );
}
