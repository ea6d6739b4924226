/** The results of residual life as text, for the pane and the terminal. */
import type { AssessedLife, LifeResult } from '../../core/life/assess';
import type { Estimate } from '../../core/life/fit';
import type { FitNoteCode, FitStudy } from '../../core/life/fit-study';
import type { LifeParameters } from '../../core/life/parameters';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { LIFE_VERDICTS } from '../../core/life/weibull';
import { formatFixed, formatNumber, formatRounded, formatScientific } from '../format';
import type { Lang } from '../language';
import { fitText } from './fit';
import { lifeSheetText, REASON_DECIMALS } from './sheets';
import { DAMAGE_SYMBOLS, lifeText, lifeVerdictNames } from './terms';

/** A labelled value. The label may mark indices as `P_{пл}`. */
export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
}

export function formatLife({ life }: Pick<LifeResult, 'life'>, lang: Lang): string {
  return life === undefined ? lifeText[lang].noLimit : formatFixed(life, REASON_DECIMALS.life, lang);
}

export const formatProbability = (p: number, lang: Lang): string => formatFixed(p, REASON_DECIMALS.p, lang);

const SIGNIFICANT_DIGITS = 6;

/** For a quantity whose size depends on the user's unit of time. */
export function formatSignificant(value: number, lang: Lang): string {
  const isPlain = value === 0 || (value >= 1e-5 && value < 1e9);
  if (!isPlain) return formatScientific(value, SIGNIFICANT_DIGITS, lang);
  return formatNumber(Number(value.toPrecision(SIGNIFICANT_DIGITS)), lang);
}

/** Why the verdict is what it is. */
export function lifeReason({ life, p, verdict }: LifeResult, { years, pPlan }: LifeParameters, lang: Lang): string {
  const text = lifeSheetText[lang];
  if (life === undefined) return text.noDamage;
  const inYears = (value: number): string => formatRounded(value, REASON_DECIMALS.life, lang);
  const probability = (value: number): string => formatRounded(value, REASON_DECIMALS.p, lang);
  const sentence = verdict === 'needed' ? text.notAbovePlan : text.abovePlan;
  return sentence(inYears(years), probability(p), probability(pPlan), inYears(life));
}

export function sectionFigures(result: LifeResult, lang: Lang): Figure[] {
  const text = lifeText[lang];
  const number = (value: number): string => formatSignificant(value, lang);
  return [
    { label: `${text.shape} α`, value: number(result.shape) },
    ...DAMAGE_KEYS.map((key) => ({
      label: lifeSheetText[lang].part(DAMAGE_SYMBOLS[key]),
      value: number(result.parts[key]),
    })),
    { label: `${text.rate} λ`, value: number(result.rate) },
    { label: text.p, value: formatProbability(result.p, lang) },
    { label: text.hazard, value: number(result.hazard), unit: text.perYear },
    { label: text.life, value: formatLife(result, lang), unit: result.life === undefined ? undefined : text.years },
  ];
}

/** How many sections there are, with each verdict and of a size that the table of rates lacks; and how many rows are left out. */
export function countFigures(sections: readonly AssessedLife[], refusedRows: number, lang: Lang): Figure[] {
  const text = lifeSheetText[lang];
  const figure = (label: string, counts: (result: LifeResult) => boolean): Figure => ({
    label,
    value: formatFixed(sections.filter(({ result }) => counts(result)).length, 0, lang),
  });
  return [
    figure(text.sectionCount, () => true),
    ...LIFE_VERDICTS.map((verdict) => figure(lifeVerdictNames[lang][verdict], (result) => result.verdict === verdict)),
    figure(text.extrapolatedCount, ({ extrapolated }) => extrapolated),
    ...(refusedRows > 0 ? [{ label: text.refusedCount, value: formatFixed(refusedRows, 0, lang) }] : []),
  ];
}

export function fitFigures({ fit, rate, life }: FitStudy, lang: Lang): Figure[] {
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

export interface FitNote {
  readonly code: FitNoteCode | 'rows-refused';
  readonly message: string;
}

export function fitNoteMessages(failures: string, enough: string, lang: Lang): Record<FitNoteCode, string> {
  const text = fitText[lang];
  return {
    'since-new': text.sinceNew,
    'few-failures': text.fewFailures(failures, enough),
    'ageing-unproven': text.mayNotAge,
    'beyond-records': text.beyondRecords,
    'before-records': text.beforeRecords,
  };
}

export function fitNotes(study: FitStudy, { fewFailures }: LifeParameters, refusedRows: number, lang: Lang): FitNote[] {
  const messages = fitNoteMessages(String(study.fit.failures), String(fewFailures), lang);
  const notes = study.notes.map((code): FitNote => ({ code, message: messages[code] }));
  if (refusedRows > 0) notes.push({ code: 'rows-refused', message: fitText[lang].refused(String(refusedRows)) });
  return notes;
}
