/** Residual life: of one section, of a table of them, and by a fit to failure records. */
import { byShortestLife, type AssessedLife, type LifeResult } from '../core/life/assess';
import type { Estimate } from '../core/life/fit';
import type { FitNoteCode, FitStudy } from '../core/life/fit-study';
import type { LifeParameters } from '../core/life/parameters';
import { DAMAGE_KEYS } from '../core/life/rates';
import { withUnit } from '../i18n/condition/terms';
import { formatFixed, formatNumber, formatScientific, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { allSectionsHint } from '../i18n/life/command';
import { fitText } from '../i18n/life/fit';
import { lifePageText } from '../i18n/life/pane';
import { lifeSheetText } from '../i18n/life/sheets';
import {
  DAMAGE_SYMBOLS,
  formatSize,
  lifeParameterTerms,
  lifeResultTerms,
  lifeText,
  lifeVerdictNames,
} from '../i18n/life/terms';
import { detail, figures, group, headline, hint, list, slot, warning, type Figure, type Report } from './model';

const SIGNIFICANT_DIGITS = 6;

/** For a quantity whose size depends on the user's unit of time. */
export function formatSignificant(value: number, lang: Lang): string {
  const isPlain = value === 0 || (value >= 1e-5 && value < 1e9);
  if (!isPlain) return formatScientific(value, SIGNIFICANT_DIGITS, lang);
  return formatNumber(Number(value.toPrecision(SIGNIFICANT_DIGITS)), lang);
}

const DECIMALS = { rate: 6, p: 6, life: 2 } as const;

function resultFigure(result: LifeResult, key: 'rate' | 'shape' | 'p' | 'hazard' | 'life', lang: Lang): Figure {
  const [{ name, symbol, unit }, value] = [lifeResultTerms[lang][key], result[key]];
  const label = `${name} ${symbol}`.trim();
  if (value === undefined) return { label, value: lifeText[lang].noLimit };
  const isFixed = key === 'p' || key === 'life';
  return { label, value: isFixed ? formatFixed(value, DECIMALS[key], lang) : formatSignificant(value, lang), unit };
}

const TONES = { needed: 'poor', 'not-needed': 'good', 'no-damage': 'good' } as const;

export function lifeHeadline(result: LifeResult, { years, pPlan }: LifeParameters, lang: Lang): Report {
  const { verdict } = result;
  const decisive = figures([
    { ...resultFigure(result, 'p', lang), label: `P(${formatNumber(years, lang)})` },
    { label: lifeParameterTerms[lang].pPlan.name, value: formatNumber(pPlan, lang) },
    resultFigure(result, 'life', lang),
  ]);
  return headline(TONES[verdict], lifeVerdictNames[lang][verdict], lifeSheetText[lang].reasons[verdict], decisive);
}

export function lifeCalculation(result: LifeResult, lang: Lang): Report {
  const text = lifeSheetText[lang];
  const steps = [
    ...DAMAGE_KEYS.map((key) => ({
      label: text.part(DAMAGE_SYMBOLS[key]),
      value: formatSignificant(result.parts[key], lang),
    })),
    ...(['rate', 'shape', 'hazard'] as const).map((key) => resultFigure(result, key, lang)),
  ];
  const caveat = result.extrapolated && warning(text.extrapolationRule);
  return group(text.calculation, caveat, figures(steps), slot('chart'), hint(text.scope));
}

const PRINTED_LIVES = 20;

export function livesReport(
  sections: readonly AssessedLife[],
  { years }: LifeParameters,
  refusedRows: number,
  lang: Lang,
): Report {
  const [text, { life, verdict }] = [lifeSheetText[lang], lifeResultTerms[lang]];
  const needing = sections.filter(({ result }) => result.verdict === 'needed').length;
  const lives = list({
    items: byShortestLife(sections),
    printed: PRINTED_LIVES,
    head: [text.id, 'D×s', 'α', 'λ', `P(${formatNumber(years, lang)})`, withUnit(life.name, life.unit), verdict.name],
    line: ({ section, result }) => ({
      name: section.id,
      place: section.place,
      cells: [
        formatSize(section, lang) + (result.extrapolated ? ' *' : ''),
        formatNumber(result.shape, lang),
        formatFixed(result.rate, DECIMALS.rate, lang),
        ...(['p', 'life'] as const).map((key) => resultFigure(result, key, lang).value),
      ],
      text: lifeVerdictNames[lang][result.verdict],
      tone: TONES[result.verdict],
    }),
  });
  const title = lifePageText[lang].needing(formatWhole(needing, lang), formatWhole(sections.length, lang));
  const refused = refusedRows > 0 && `${text.refusedCount}: ${formatWhole(refusedRows, lang)}.`;
  return [
    headline(needing > 0 ? 'poor' : refused ? 'fair' : 'good', title, refused),
    group(text.shortest, sections.some(({ result }) => result.extrapolated) && hint(text.extrapolatedMark), lives),
    sections.length > PRINTED_LIVES && detail(undefined, allSectionsHint[lang]),
  ];
}

function fitFigures({ fit, rate, life }: FitStudy, lang: Lang): Figure[] {
  const text = fitText[lang];
  const number = (value: number): string => formatSignificant(value, lang);
  const estimated = (label: string, { estimate, lower, upper }: Estimate): Figure[] => [
    { label, value: number(estimate) },
    { label: text.bounds, value: `${number(lower)} … ${number(upper)}` },
  ];
  return [
    { label: text.failures, value: formatFixed(fit.failures, 0, lang) },
    { label: text.survivors, value: formatFixed(fit.survivors, 0, lang) },
    ...(fit.lateEntries > 0 ? [{ label: text.lateEntries, value: formatFixed(fit.lateEntries, 0, lang) }] : []),
    ...estimated(`${text.shape} α`, fit.shape),
    ...estimated(`${text.scale} η`, fit.scale),
    { label: `${text.rate} λ`, value: number(rate) },
    { label: text.life, value: number(life) },
  ];
}

interface FitNote {
  readonly code: FitNoteCode | 'rows-refused';
  readonly message: string;
}

export function fitNotes(study: FitStudy, refusedRows: number, lang: Lang): FitNote[] {
  const notes = study.notes.map((code): FitNote => ({ code, message: fitText[lang].notes[code] }));
  if (refusedRows > 0) notes.push({ code: 'rows-refused', message: fitText[lang].refused(String(refusedRows)) });
  return notes;
}

export function fitReport(study: FitStudy, notes: readonly FitNote[], lang: Lang): Report {
  const { title, timeUnit } = fitText[lang];
  const [shape, scale] = [study.fit.shape, study.fit.scale].map(({ estimate }) => formatSignificant(estimate, lang));
  return [
    detail(headline(notes.length > 0 ? 'fair' : 'good', `α = ${shape}; η = ${scale}`)),
    notes.map(({ message }) => warning(message)),
    group(title, figures(fitFigures(study, lang)), hint(timeUnit)),
  ];
}
