import { itemAt, keysOf, recordOf } from '../../core/lists';
import { endOf, startOf, type Casing } from '../../core/trunk/casings';
import { flameLength, HOLES } from '../../core/trunk/mchs';
import { METHODS, RATE_SOURCES, RISK_LIMIT, type Method } from '../../core/trunk/parameters';
import { planSite, type Plan } from '../../core/trunk/plan';
import { describePipeline, type Pipeline } from '../../core/trunk/rates';
import { CASING } from '../../core/trunk/risk';
import {
  BUILDING_LIMITS,
  countOverLimit,
  isSite,
  moveDistance,
  SAMPLE_SITE,
  studyCasing,
  type Building,
  type Study,
  type StudyNote,
} from '../../core/trunk/study';
import { UserError } from '../../i18n/errors';
import type { Lang } from '../../i18n/language';
import { caveatText } from '../../i18n/trunk/caveats';
import { trunkCommandHelp as help, trunkCommandText as text } from '../../i18n/trunk/command';
import * as words from '../../i18n/trunk/plan';
import { causeSheetText, factorSheetText } from '../../i18n/trunk/sheets';
import { describeStudyNote, describeVerdict, studyText } from '../../i18n/trunk/study';
import { readBuildings, readScores } from '../../input/trunk/tables';
import { group, type Report } from '../../report/model';
import { riskMap } from '../../report/risk-map';
import { buildingsReport, holeRates, planHeadline, planReport, scoredRates } from '../../report/trunk';
import { buildTrunk } from '../../sheets/trunk';
import { defineCommand, type ValuesOf } from '../command';
import type { Context } from '../context';
import * as flag from '../flags';
import { openTable } from '../inputs';
import { loadParameters } from '../settings-in-force';
import { readingJson } from '../reading';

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

function ratesJson({ trunk, mchs, scored: { bare, cased }, byCause, computed }: Pipeline): object {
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
function studyJson(study: Study, plan: Plan, lang: Lang): object {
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

function ratesReport(pipeline: Pipeline, lang: Lang): Report {
  return [
    group(factorSheetText[lang].title, scoredRates(pipeline, lang)),
    group(causeSheetText[lang].title, holeRates(pipeline, lang)),
  ];
}

function studyReport(study: Study, plan: Plan, lang: Lang): Report {
  return [
    isSite(study) && [planHeadline(study, plan, lang), planReport(study, plan, lang), words.planText[lang].alone],
    buildingsReport(study, lang),
    study.notes.map((note) => noteLine(note, lang)),
    [caveatText[lang].screening, caveatText[lang].assumptions.size],
  ];
}

const flags = {
  distance: flag.number('M', help.distance, BUILDING_LIMITS.distance),
  width: flag.number('M', help.width, BUILDING_LIMITS.width),
  moveCost: flag.money(help.moveCost, BUILDING_LIMITS.moveCost),
  buildings: flag.inputFile('FILE', help.buildings),
  scores: flag.inputFile('FILE', help.scores),
  sheet: flag.sheet,
  columns: flag.columns,
  casing: flag.number('M', help.length, CASING),
  method: flag.choice(METHODS, help.method),
  limit: flag.number('RISK', help.limit, RISK_LIMIT),
  rates: flag.choice(RATE_SOURCES, help.rates),
  ...flag.resultFlags,
  map: flag.outputFile('.png', help.map),
  planMap: flag.outputFile('.png', help.planMap),
};
type Values = ValuesOf<typeof flags>;

/** The one building that the flags describe, if they do. */
function flaggedBuilding({ distance, width, moveCost, buildings }: Values, lang: Lang): Building | undefined {
  if ([distance, width, moveCost].every((value) => value === undefined)) return undefined;
  if (buildings !== undefined) throw new UserError((each) => text[each].eitherBuilding);
  if (distance === undefined) throw new UserError((each) => text[each].needsDistance);
  return { name: studyText[lang].name, distance, width: width ?? 0, along: 0, moveCost };
}

/**
 * Studies and plans the site, and writes the files that were asked for. `trunk` gives the failure rates first, and takes a
 * sample building. With nothing changed, `casing` answers as the CASING function does: by the source's own rates.
 */
async function answer(command: 'trunk' | 'casing', values: Values, context: Context): Promise<void> {
  const { lang, terminal } = context;
  const { method, limit, rates, sheet, columns, buildings: siteFile, scores: scoreFile } = values;
  const isTrunk = command === 'trunk';
  const one = flaggedBuilding(values, lang);
  if (!one && !siteFile && !isTrunk) throw new UserError((each) => text[each].needsBuilding);
  const site = siteFile ? await readBuildings(await openTable({ file: siteFile, sheet, columns }), lang) : undefined;
  // `--sheet` and `--columns` belong to the buildings where both tables are given.
  const scored = scoreFile
    ? await readScores(await openTable({ file: scoreFile, ...(!site && { sheet, columns }) }))
    : undefined;
  const reports = [site, scored].flatMap((table) => table?.reports ?? []);
  context.showReading(reports);

  const { trunk, gazprom, mchs } = await loadParameters(values.params);
  const flagged = Object.entries({ method, limit, rates }).filter(([, value]) => value !== undefined);
  const given = { trunk: { ...trunk, ...Object.fromEntries(flagged) }, gazprom, mchs, scores: scored?.scores };
  const pipeline = describePipeline(given, isTrunk ? 'computed' : 'typed');
  const sample = { name: text[lang].sample(SAMPLE_SITE.distance), ...SAMPLE_SITE };
  const study = studyCasing(pipeline, site?.buildings ?? [one ?? sample], values.casing);
  const plan = await planSite(study, terminal.progress(words.planText[lang].searching));
  const picture = async (shown?: Plan): Promise<Uint8Array> =>
    (await import('../../hosts/png')).pngOf(riskMap(study, lang, shown), lang);
  await context.save(values.map, () => picture());
  await context.save(values.planMap, () => picture(plan));
  await context.deliver({
    text: () => [isTrunk && ratesReport(pipeline, lang), studyReport(study, plan, lang)],
    json: () => {
      const own = studyJson(study, plan, lang);
      return isTrunk ? { ...ratesJson(pipeline), study: own } : own;
    },
    book: (options) => buildTrunk(study, { ...options, doubts: readingJson(reports, lang).doubts }, plan),
  });
}

export const trunkCommands = (['trunk', 'casing'] as const).map((name) =>
  defineCommand({
    name,
    summary: help[name],
    workbook: name === 'trunk' ? 'gasrisk-trunk.xlsx' : undefined,
    flags,
    run: (values, context) => answer(name, values, context),
  }),
);
