/** A drawing as plain shapes, which the pane shows as SVG and `png.ts` paints. y runs down; colours are RRGGBB. */
export type Point = readonly [x: number, y: number];
export type Ring = readonly Point[];

/** A ring that winds against the others is a hole. */
interface Fill {
  readonly kind: 'fill';
  readonly rings: readonly Ring[];
  readonly color: string;
}

export interface Stroke {
  readonly kind: 'stroke';
  readonly lines: readonly Ring[];
  readonly color: string;
  readonly width: number;
}

export interface Label {
  readonly kind: 'label';
  /** Latin and Cyrillic, with exponents marked as `10^{−8}`. */
  readonly text: string;
  /** On the baseline. */
  readonly at: Point;
  readonly size: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly color: string;
}

export type Shape = Fill | Stroke | Label;

export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

/** How much smaller an exponent is set, and how far it is raised, in font sizes. */
export const EXPONENT = { scale: 0.75, rise: 0.38 } as const;

export function box(left: number, top: number, right: number, bottom: number): Ring {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ];
}

export const fill = (ring: Ring, color: string): Fill => ({ kind: 'fill', rings: [ring], color });
export const stroke = (line: Ring, color: string, width: number): Stroke => ({
  kind: 'stroke',
  lines: [line],
  color,
  width,
});
