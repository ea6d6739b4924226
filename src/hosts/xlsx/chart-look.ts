/** The fills, lines and lettering that all parts of a chart share, as DrawingML. */
import { FONT } from '../../sheets/model/model';
import { xmlText } from './xml';

/** Points as the English Metric Units in which drawings are measured. */
export const toEmu = (points: number): number => Math.round(points * 12_700);

export const WHITE = 'FFFFFF';
export const GREYS = { text: '404040', axis: '8C8C8C', grid: 'E0E0E0' } as const;
export const NO_LINE = '<a:ln><a:noFill/></a:ln>';

/** An element that only has a value; nothing where the value is undefined. */
export const flag = (name: string, value: string | number | undefined): string =>
  value === undefined ? '' : `<c:${name} val="${value}"/>`;

export const fill = (color: string): string => `<a:solidFill><a:srgbClr val="${color}"/></a:solidFill>`;

export function line(color: string, points = 0.75, dashed = false): string {
  const dash = dashed ? '<a:prstDash val="dash"/>' : '';
  return `<a:ln w="${toEmu(points)}">${fill(color)}${dash}<a:round/></a:ln>`;
}

export const shape = (...properties: string[]): string => `<c:spPr>${properties.join('')}</c:spPr>`;

export function numberFormat(code: string | undefined): string {
  return `<c:numFmt formatCode="${xmlText(code ?? 'General')}" sourceLinked="${code === undefined ? 1 : 0}"/>`;
}

interface Lettering {
  readonly points?: number;
  readonly bold?: boolean;
  readonly color?: string;
  /** The text runs from the bottom to the top. */
  readonly upright?: boolean;
}

function runProperties(tag: string, { points = 9, bold = false, color = GREYS.text }: Lettering): string {
  const font = `${fill(color)}<a:latin typeface="${FONT.name}"/>`;
  return `<a:${tag} sz="${points * 100}" b="${Number(bold)}">${font}</a:${tag}>`;
}

const paragraph = (lettering: Lettering, runs = ''): string =>
  `<a:p><a:pPr>${runProperties('defRPr', lettering)}</a:pPr>${runs}</a:p>`;

export const smallText = (color?: string): string => `<c:txPr><a:bodyPr/><a:lstStyle/>${paragraph({ color })}</c:txPr>`;

export function title(text: string | undefined, lettering: Lettering): string {
  if (!text) return '';
  const body = lettering.upright ? '<a:bodyPr rot="-5400000" vert="horz"/>' : '<a:bodyPr rot="0" vert="horz"/>';
  const run = `<a:r>${runProperties('rPr', lettering)}<a:t>${xmlText(text)}</a:t></a:r>`;
  const rich = `<c:rich>${body}<a:lstStyle/>${paragraph(lettering, run)}</c:rich>`;
  return `<c:title><c:tx>${rich}</c:tx>${flag('overlay', 0)}</c:title>`;
}
