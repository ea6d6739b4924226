/** What `trunk` and `casing` print. */
import { itemAt, keysOf, recordOf } from '../core/lists';
import { endOf, startOf, type Casing } from '../core/trunk/casings';
import { flameLength, HOLES } from '../core/trunk/mchs';
import { METHODS, type Method } from '../core/trunk/parameters';
import type { Plan } from '../core/trunk/plan';
import type { Pipeline } from '../core/trunk/rates';
import { countOverLimit, isSite, moveDistance, type Study, type StudyNote } from '../core/trunk/study';
import type { Lang } from '../i18n/language';
import { caveatText } from '../i18n/trunk/caveats';
import * as words from '../i18n/trunk/plan';
import { causeSheetText, factorSheetText } from '../i18n/trunk/sheets';
import { describeOutcome, describeStudyNote, describeVerdict, studyText } from '../i18n/trunk/study';
import { group, type Report } from '../report/model';
import { holeRates, methodReport, planHeadline, planReport, scoredRates } from '../report/trunk';

function planJson(study: Study, plan: Plan, lang: Lang): object {
  const { caseAll, moveAll = null, cost, unpricedMoves } = plan;
  const casingJson = (casing: Casing): object => ({
    ...{ ...casing, from: startOf(casing), to: endOf(casing) },
    cost: casing.length * study.pipeline.trunk.casingCost,
  });
  return {
    casings: plan.casings.map(casingJson),
    buildings: plan.buildings.map(({ moveTo = null, risk }, index) => {
      return { name: itemAt(study.buildings, index).name, moveTo, risk };
    }),
    ...{ cost, unpricedMoves, moveAll },
    caseAll: caseAll ? { cost: caseAll.cost, casings: caseAll.casings.map(casingJson) } : null,
    message: `${words.describePlan(study, plan, lang)} ${words.describeSearch(study, lang)}`,
  };
}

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

export function ratesReport(pipeline: Pipeline, lang: Lang): Report {
  return [
    group(factorSheetText[lang].title, scoredRates(pipeline, lang)),
    group(causeSheetText[lang].title, holeRates(pipeline, lang)),
  ];
}

export function studyReport(study: Study, plan: Plan, lang: Lang): Report {
  const { method } = study.pipeline.trunk;
  const [governing, outcome] = [methodReport(study, method, lang), describeOutcome(study, lang)];
  return [
    isSite(study)
      ? [planHeadline(study, plan, lang), planReport(study, plan, lang), words.planText[lang].alone, outcome, governing]
      : [governing, outcome],
    METHODS.map((other) => other !== method && methodReport(study, other, lang)),
    study.notes.map((note) => noteLine(note, lang)),
    [studyText[lang].beyondEnds, caveatText[lang].screening, caveatText[lang].assumptions.size],
  ];
}
