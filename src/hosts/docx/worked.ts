/** The worked calculation as a .docx with Word's own equations. Its pages lie across, since not every program breaks a long one. */
import type { Assessment } from '../../core/condition/assess';
import { actText, notesWithPrices } from '../../i18n/acts/act';
import { workedText } from '../../i18n/condition/worked';
import { COLORS } from '../../sheets/common/theme';
import type { BookOptions } from '../../sheets/model/book';
import { plainSymbols } from '../../sheets/model/symbols';
import { workedCalculation, type WorkedStep } from '../../sheets/worked';
import { lineOf, type Term } from '../../sheets/worked/expression';
import { docxBytes } from './document';
import type { Block, Text } from './layout';

const SIZE = 11;
/** An equation with more signs than this gives its symbols and its numbers a line each. */
const MAX_LINE = 110;

function equationsOf({ symbol = '', formula, numbers, result, unit = '' }: WorkedStep): Text[] {
  const equal = (...sides: (readonly Term[])[]): Text['equation'] =>
    [[symbol], ...sides].filter((side) => lineOf(side) !== '');
  const isShort = plainSymbols(lineOf([symbol, formula, numbers, result])).length <= MAX_LINE;
  const last = { equation: equal(isShort ? formula : [], numbers, [result]), text: ` ${unit}` };
  return isShort ? [last] : [{ equation: equal(formula), text: ' ', keepsNext: true }, last];
}

export function workedDocx(
  assessment: Assessment,
  { lang, asOf }: Omit<BookOptions, 'style'>,
): Promise<Uint8Array<ArrayBuffer>> {
  const text = workedText[lang];
  const { given, steps } = workedCalculation(assessment, lang);
  const { id, place } = assessment.section;
  const heading = (title: string): Text => ({ text: title, bold: true, scale: 1.15, gap: 1, keepsNext: true });
  const notes = notesWithPrices(assessment, lang);
  const rows = given.map(({ title, symbol = '', result, unit = '' }) => [
    { text: title },
    { text: symbol, symbols: true },
    { text: result, align: 'right' as const },
    { text: unit },
  ]);
  const blocks: Block[] = [
    { text: text.title, bold: true, scale: 1.4 },
    { text: text.ofSection([id, place].filter(Boolean).join(', ') || '—') },
    { text: text.intro, color: COLORS.muted },
    heading(text.given),
    { widths: [60, 12, 15, 13], bordered: true, rows },
    heading(text.calculation),
    ...steps.flatMap((step, index) => [
      { text: `${index + 1}. ${step.title}`, bold: true, gap: 0.6, keepsNext: true },
      { text: step.source, color: COLORS.muted, scale: 0.8, keepsNext: true },
      ...(step.remarks ?? []).map((remark) => ({ text: remark, scale: 0.9, keepsNext: true })),
      ...equationsOf(step),
    ]),
    ...(notes.length > 0 ? [heading(actText[lang].notes)] : []),
    ...notes.map((note) => ({ text: `– ${note}`, scale: 0.9 })),
  ];
  return docxBytes({ title: text.title, lang, asOf, landscape: true }, [{ blocks, size: SIZE }]);
}
