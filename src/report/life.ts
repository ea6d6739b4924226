/** Residual life: of one section, of a table of them, and by a fit to failure records. */
import { shortestLives, type AssessedLife, type LifeResult } from '../core/life/assess';
import type { Estimate } from '../core/life/fit';
import type { FitNoteCode, FitStudy } from '../core/life/fit-study';
import type { LifeParameters } from '../core/life/parameters';
import { DAMAGE_KEYS } from '../core/life/rates';
import { LIFE_VERDICTS } from '../core/life/weibull';
import { itemAt } from '../core/lists';
import { withUnit } from '../i18n/condition/terms';
import { formatFixed, formatNumber, formatRounded, formatScientific, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { fitText } from '../i18n/life/fit';
import { lifePageText } from '../i18n/life/pane';
import { lifeSheetText, REASON_DECIMALS } from '../i18n/life/sheets';
import { DAMAGE_SYMBOLS, formatSize, lifeText, lifeVerdictNames } from '../i18n/life/terms';
import {
  detail,
  figures,
  group,
  headline,
  hint,
  list,
  slot,
  warning,
  type Figure,
  type Report,
  type Tone,
} from './model';

function formatLife({ life }: Pick<LifeResult, 'life'>, lang: Lang): string {
  return life === undefined ? lifeText[lang].noLimit : formatFixed(life, REASON_DECIMALS.life, lang);
}

const formatProbability = (p: number, lang: Lang): string => formatFixed(p, REASON_DECIMALS.p, lang);

const SIGNIFICANT_DIGITS = 6;

/** For a quantity whose size depends on the user's unit of time. */
export function formatSignificant(value: number, lang: Lang): string {
  const isPlain = value === 0 || (value >= 1e-5 && value < 1e9);
  if (!isPlain) return formatScientific(value, SIGNIFICANT_DIGITS, lang);
  return formatNumber(Number(value.toPrecision(SIGNIFICANT_DIGITS)), lang);
}

/** Why the verdict is what it is. */
function lifeReason({ life, p, verdict }: LifeResult, { years, pPlan }: LifeParameters, lang: Lang): string {
  const text = lifeSheetText[lang];
  if (life === undefined) return text.noDamage;
  const inYears = (value: number): string => formatRounded(value, REASON_DECIMALS.life, lang);
  const probability = (value: number): string => formatRounded(value, REASON_DECIMALS.p, lang);
  const sentence = verdict === 'needed' ? text.notAbovePlan : text.abovePlan;
  return sentence(inYears(years), probability(p), probability(pPlan), inYears(life));
}

const toneOf = ({ verdict }: LifeResult): Tone => (verdict === 'needed' ? 'poor' : 'good');

export const lifeHeadline = (result: LifeResult, parameters: LifeParameters, lang: Lang): Report =>
  headline(toneOf(result), lifeVerdictNames[lang][result.verdict], lifeReason(result, parameters, lang));

function sectionFigures(result: LifeResult, lang: Lang): Figure[] {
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

export function lifeCalculation(result: LifeResult, lang: Lang): Report {
  const text = lifeSheetText[lang];
  const caveat = result.extrapolated && warning(text.extrapolatedNote);
  return group(text.calculation, caveat, figures(sectionFigures(result, lang)), slot('chart'), hint(text.scope));
}

/** How many sections there are, with each verdict and of a size that the table of rates lacks; and how many rows are left out. */
function countFigures(sections: readonly AssessedLife[], refusedRows: number, lang: Lang): Figure[] {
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

const RATE_DECIMALS = 6;
export const PRINTED_LIVES = 20;

/** Sections with no damage have no limit to their life, and come last. */
export function byShortestLife<Life extends AssessedLife>(sections: readonly Life[]): Life[] {
  const results = sections.map(({ result }) => result);
  const damaged = shortestLives(results, results.length).map((index) => itemAt(sections, index));
  return damaged.concat(sections.filter(({ result }) => result.life === undefined));
}

export function livesReport(
  ranked: readonly AssessedLife[],
  { years }: LifeParameters,
  refusedRows: number,
  lang: Lang,
): Report {
  const [text, words] = [lifeSheetText[lang], lifeText[lang]];
  const needing = ranked.filter(({ result }) => result.verdict === 'needed').length;
  const lives = list({
    items: ranked,
    printed: PRINTED_LIVES,
    head: [
      text.id,
      'D×s',
      'α',
      'λ',
      `P(${formatNumber(years, lang)})`,
      withUnit(words.life, words.years),
      words.verdict,
    ],
    line: ({ section, result }) => ({
      name: section.id,
      place: section.place,
      cells: [
        formatSize(section, lang) + (result.extrapolated ? ' *' : ''),
        formatNumber(result.shape, lang),
        formatFixed(result.rate, RATE_DECIMALS, lang),
        formatProbability(result.p, lang),
        formatLife(result, lang),
      ],
      text: lifeVerdictNames[lang][result.verdict],
      tone: toneOf(result),
    }),
  });
  return [
    detail(
      headline(
        needing > 0 ? 'poor' : refusedRows > 0 ? 'fair' : 'good',
        lifePageText[lang].needing(formatWhole(needing, lang), formatWhole(ranked.length, lang)),
        refusedRows > 0 && `${text.refusedCount}: ${formatWhole(refusedRows, lang)}.`,
      ),
    ),
    group(text.tableTitle, figures(countFigures(ranked, refusedRows, lang))),
    slot('chart'),
    group(text.shortest, ranked.some(({ result }) => result.extrapolated) && hint(text.extrapolatedMark), lives),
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

export function fitNotes(study: FitStudy, { fewFailures }: LifeParameters, refusedRows: number, lang: Lang): FitNote[] {
  const few = fitText[lang].fewFailures(String(study.fit.failures), String(fewFailures));
  const messages = { ...fitText[lang].notes, 'few-failures': few };
  const notes = study.notes.map((code): FitNote => ({ code, message: messages[code] }));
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
