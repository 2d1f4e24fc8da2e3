/** The elements that a stage paints. An application's own figure extends one of them. */
export const FIGURE_KINDS = 'layer group circle ellipse rect path line polygon polyline text image'.split(
  ' ',
);
