/** The worked calculation as a .docx with Word's own equations. Its pages lie across, since not every program breaks a long one. */
import {
  Math as Equation,
  MathFraction,
  MathRoundBrackets,
  MathRun,
  MathSubScript,
  MathSubSuperScript,
  Paragraph,
  TextRun,
  type MathComponent,
} from 'docx';
import type { Assessment } from '../../core/condition/assess';
import { notesWithPrices } from '../../i18n/acts/act';
import { workedText } from '../../i18n/condition/worked';
import { COLORS } from '../../sheets/common/theme';
import type { BookOptions } from '../../sheets/model/book';
import { plainSymbols, runsOf } from '../../sheets/model/symbols';
import { workedCalculation, type WorkedStep } from '../../sheets/worked';
import { lineOf, type Term } from '../../sheets/worked/expression';
import { documentBytes, paragraphOf, tableOf } from './document';
import type { Text } from './layout';

const SIZE = 11;
/** An equation with more signs than this gives its symbols and its numbers a line each. */
const MAX_LINE = 110;
/** Twips. */
const EQUATION_PLACE = { indent: { left: 400 }, spacing: { before: 50, after: 30 } };

function mathOf(terms: readonly Term[]): MathComponent[] {
  return terms.map((term) => {
    if (typeof term !== 'string') {
      if ('inside' in term) return new MathRoundBrackets({ children: mathOf(term.inside) });
      return new MathFraction({ numerator: mathOf(term.over), denominator: mathOf(term.under) });
    }
    // An equation spaces its own operators.
    const [base = new MathRun(''), lower, upper] = runsOf(term).map(
      ({ text }) => new MathRun(text.replaceAll(' ', '')),
    );
    if (!lower) return base;
    const parts = { children: [base], subScript: [lower] };
    return upper ? new MathSubSuperScript({ ...parts, superScript: [upper] }) : new MathSubScript(parts);
  });
}

const equal = (...sides: (readonly Term[])[]): Term[] =>
  sides.filter((side) => lineOf(side) !== '').flatMap((side, index) => (index > 0 ? ['=', ...side] : side));

function equationsOf({ symbol, formula, numbers, result, unit }: WorkedStep): Paragraph[] {
  const whole = equal([symbol], formula, numbers, [result]);
  const isShort = plainSymbols(lineOf(whole)).length <= MAX_LINE;
  const lines = isShort ? [whole] : [equal([symbol], formula), equal([symbol], numbers, [result])];
  return lines.map((line, index) => {
    const isLast = index === lines.length - 1;
    const children = [new Equation({ children: mathOf(line) }), new TextRun(isLast ? ` ${unit}` : ' ')];
    return new Paragraph({ children, keepNext: !isLast, ...EQUATION_PLACE });
  });
}

export function workedDocx(
  assessment: Assessment,
  { lang, asOf }: Omit<BookOptions, 'style'>,
): Promise<Uint8Array<ArrayBuffer>> {
  const text = workedText[lang];
  const { given, steps } = workedCalculation(assessment, lang);
  const { id, place } = assessment.section;
  const line = (own: Text): Paragraph => paragraphOf(own, SIZE);
  const heading = (title: string): Paragraph => line({ text: title, bold: true, scale: 1.15, gap: 1, keepsNext: true });
  const notes = notesWithPrices(assessment, lang);
  const rows = given.map(({ title, symbol, result, unit }) => [
    { text: title },
    { text: symbol, symbols: true },
    { text: result, align: 'right' as const },
    { text: unit },
  ]);
  const children = [
    line({ text: text.title, bold: true, scale: 1.4 }),
    line({ text: text.ofSection([id, place].filter(Boolean).join(', ') || '—') }),
    line({ text: text.intro, color: COLORS.muted }),
    heading(text.given),
    tableOf({ widths: [55, 13, 17, 15], bordered: true, rows }, SIZE - 1),
    heading(text.calculation),
    ...steps.flatMap((step, index) => [
      line({ text: `${index + 1}. ${step.title}`, bold: true, gap: 0.6, keepsNext: true }),
      line({ text: step.source, color: COLORS.muted, scale: 0.8, keepsNext: true }),
      ...step.remarks.map((remark) => line({ text: remark, scale: 0.9, keepsNext: true })),
      ...equationsOf(step),
    ]),
    ...(notes.length > 0 ? [heading(text.notes)] : []),
    ...notes.map((note) => line({ text: `– ${note}`, scale: 0.9 })),
  ];
  return documentBytes({ title: text.title, lang, asOf, size: SIZE, landscape: true }, children);
}
