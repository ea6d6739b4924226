/** What `trunk` and `casing` print. */
import { itemAt, keysOf, recordOf } from '../core/lists';
import { HOLES, flameLength } from '../core/trunk/mchs';
import { METHODS, type Method } from '../core/trunk/parameters';
import type { Plan } from '../core/trunk/plan';
import { SIDES, type Pipeline } from '../core/trunk/rates';
import { quotedSetback } from '../core/trunk/search';
import { isSite, type Study, type StudyNote, countOverLimit, moveDistance } from '../core/trunk/study';
import { formatFixed, formatNumber, formatScientific } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { caveatText } from '../i18n/trunk/caveats';
import { costText } from '../i18n/trunk/plan';
import { holeRows, scoreRows, type RateRow } from '../i18n/trunk/rates';
import { causeSheetText, factorSheetText, studySheetText } from '../i18n/trunk/sheets';
import {
  describeAdvice,
  describeOutcome,
  describeStudyNote,
  describeVerdict,
  effectNames,
  studyText,
} from '../i18n/trunk/study';
import { methodNames, sideNames, units } from '../i18n/trunk/terms';
import { planJson, planLines } from './trunk-plan';

export function ratesJson({ trunk, mchs, scored: { bare, cased }, byCause, computed }: Pipeline): object {
  const { avg, kRegion, kAge, kCategory } = trunk;
  const { diameter, wall, depth } = mchs;
  return {
    ...{ B: bare.score, BCased: cased.score, avg, kRegion, kAge, kCategory },
    ...{ lambda: bare.rate, lambdaCased: cased.rate, ...computed.gazprom },
    contributions: { bare: bare.contributions, cased: cased.contributions },
    mchs: {
      ...{ diameter, wall, depth },
      lambda: HOLES.map((hole) => byCause.bare.rates[hole]),
      lambdaCased: HOLES.map((hole) => byCause.cased.rates[hole]),
      flame: HOLES.map((hole) => flameLength(mchs[`flow${hole}`], mchs)),
    },
  };
}

function buildingsJson(study: Study, method: Method): object[] {
  return study.buildings.map(({ moveCost = null, ...building }, index) => {
    const { casing = null, cost = null, ...result } = itemAt(study.results[method].buildings, index);
    return { ...building, moveCost, casing, cost, ...result, moveDistance: moveDistance(study, method, index) };
  });
}

function methodJson(study: Study, method: Method): object {
  const { computed, inForce, sources } = study.pipeline;
  const { setback, casingForAll = null } = study.results[method];
  const values: Readonly<Record<string, unknown>> = inForce[method];
  const rates = recordOf(keysOf<string>(computed[method]), (key) => values[key]);
  return { rates: sources[method], ...rates, setback, casingForAll, buildings: buildingsJson(study, method) };
}

/** A note on the rates ends with the flag that chooses the other ones. */
function noteLine(note: StudyNote, lang: Lang): string {
  const message = describeStudyNote(note, lang);
  if (!('methods' in note)) return message;
  return `${message.replace(/\.$/, '')} (--rates ${note.code === 'typed-rates' ? 'computed' : 'typed'}).`;
}

/** The first building's figures by the governing method stand at the top, and every figure under its method. */
export function studyJson(study: Study, plan: Plan, lang: Lang): object {
  const { method, limit } = study.pipeline.trunk;
  return {
    ...{ method, limit, ...buildingsJson(study, method)[0] },
    setback: study.results[method].setback,
    studiedCasing: study.casing,
    overLimit: countOverLimit(study),
    message: describeVerdict(study, method, lang),
    plan: planJson(study, plan, lang),
    ...recordOf(METHODS, (each) => methodJson(study, each)),
    notes: [
      ...study.notes.map((note) => ({ code: note.code, message: noteLine(note, lang) })),
      { code: 'screening', message: caveatText[lang].screening },
      { code: 'pipe-size', message: caveatText[lang].assumptions.size },
    ],
  };
}

const COLUMN_WIDTH = 22;

export function rateLines(pipeline: Pipeline, lang: Lang): string[] {
  const table = (corner: string, rows: readonly RateRow[]): string[] =>
    [[corner, ...SIDES.map((side) => sideNames[lang][side])], ...rows].map((cells) =>
      `  ${cells.map((cell) => cell.padEnd(COLUMN_WIDTH)).join('')}`.trimEnd(),
    );
  return [
    ...[factorSheetText[lang].title, ...table('', scoreRows(pipeline, lang)), ''],
    ...[causeSheetText[lang].title, ...table(`λ, ${units[lang].perMetre}`, holeRows(pipeline, lang)), ''],
  ];
}

function methodLines(study: Study, method: Method, lang: Lang): string[] {
  const [text, unit] = [studyText[lang], units[lang]];
  const { buildings, setback, casingForAll } = study.results[method];
  const risk = (value: number): string => formatScientific(value, 4, lang);
  const studied = study.casing > 0 ? `${text.riskCased} ${formatNumber(study.casing, lang)} ${unit.m}` : text.riskBare;
  const priced = (length: number): string =>
    `${length} ${unit.m}, ${costText(length * study.pipeline.trunk.casingCost, lang)}`;
  const forAll = casingForAll === undefined ? text.none : priced(casingForAll);
  return [
    studySheetText[lang].method(methodNames[lang][method]),
    ...buildings.flatMap((result, index) => [
      `  ${describeAdvice(study, method, index, lang)}`,
      ...(study.casing > 0 ? [`    ${text.riskBare}: ${risk(result.riskBare)} ${unit.perYear}`] : []),
      `    ${studied}: ${risk(result.risk)} ${unit.perYear}. ${effectNames[lang][result.effect]}`,
    ]),
    ...(buildings.length > 1 ? [`  ${text.casingForAll}: ${forAll}`] : []),
    `  ${text.setback}: ${formatFixed(quotedSetback(setback), 1, lang)} ${unit.m}`,
  ];
}

export function studyLines(study: Study, plan: Plan, lang: Lang): string[] {
  const { method } = study.pipeline.trunk;
  const [lines, outcome] = [methodLines(study, method, lang), describeOutcome(study, lang)];
  return [
    ...(isSite(study) ? [...planLines(study, plan, lang), outcome, ...lines] : [...lines, `  ${outcome}`]),
    '',
    ...METHODS.flatMap((other) => (other === method ? [] : [...methodLines(study, other, lang), ''])),
    ...study.notes.map((note) => noteLine(note, lang)),
    studyText[lang].beyondEnds,
    caveatText[lang].screening,
    caveatText[lang].assumptions.size,
  ];
}
