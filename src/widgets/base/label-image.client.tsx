import type { VNode } from 'preact';
import { resolveUrl } from '../../client/boot.js';
import type { PropsOf } from '../../client/widget.js';
import type { LabelImageElement } from './xul-element.js';
import './label-image.css';

type Props = PropsOf<LabelImageElement>;
type Wire = Record<'iconSclasses' | 'iconTooltips', string[] | null> &
  Record<'imageContent' | 'hoverImageContent', string | null>;

/** The picture and the icon of a labelled widget. They are decoration: its label or tooltip names it. */
export function drawImage(props: Props): VNode {
  const sent = props as Props & Wire;
  const { iconSclass, iconTooltip, iconSclasses, iconTooltips } = sent;
  const image = sent.imageContent ?? sent.image;
  const hoverImage = sent.hoverImageContent ?? sent.hoverImage;
  return (
    <>
      {image && <img class="z-label-image" src={resolveUrl(image)} alt="" />}
      {image && hoverImage && <img class="z-label-image z-label-hover" src={resolveUrl(hoverImage)} alt="" />}
      {iconSclasses && (
        <span class="z-label-icon z-icon-stack" aria-hidden="true">
          {iconSclasses.map((name, index) => (
            <i class={name} title={iconTooltips?.[index] ?? iconTooltip ?? undefined} />
          ))}
        </span>
      )}
      {iconSclass && !iconSclasses && (
        <i class={`z-label-icon ${iconSclass}`} title={iconTooltip ?? undefined} aria-hidden="true" />
      )}
    </>
  );
}

export function drawImageAndLabel(props: Props): VNode {
  return (
    <>
      {drawImage(props)}
      {props.label}
    </>
  );
}

/** The accessible name of a control that shows only a picture. */
export function nameWithoutLabel({ label, tooltiptext, iconTooltip }: Props): string | undefined {
  return label ? undefined : (tooltiptext ?? iconTooltip ?? undefined);
}
