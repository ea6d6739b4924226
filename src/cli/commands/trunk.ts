import { METHODS, RATE_SOURCES, RISK_LIMIT, type RateSource } from '../../core/trunk/parameters';
import { planSite, type Plan } from '../../core/trunk/plan';
import { describePipeline, type Pipeline } from '../../core/trunk/rates';
import { CASING } from '../../core/trunk/risk';
import { BUILDING_LIMITS, SAMPLE_SITE, studyCasing, type Building, type Study } from '../../core/trunk/study';
import { commandFileText } from '../../i18n/common/command';
import { UserError } from '../../i18n/errors';
import { trunkCommandHelp as help, trunkCommandText as text } from '../../i18n/trunk/command';
import { planText } from '../../i18n/trunk/plan';
import { studyText } from '../../i18n/trunk/study';
import { describeReading } from '../../input/table/report';
import { readBuildings, readScores } from '../../input/trunk/tables';
import { buildTrunk } from '../../sheets/trunk';
import { mapPicture } from '../../sheets/trunk/map/picture';
import { defineCommand, EXIT, type Command, type Context, type ValuesOf } from '../command';
import * as flag from '../flags';
import { loadParameters, openTable } from '../inputs';
import { chosenFile, saveBook } from '../save-book';
import { rateLines, ratesJson, studyJson, studyLines } from '../trunk-report';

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

/** `--sheet` and `--columns` belong to the buildings where both tables are given. */
async function loadPipeline(values: Values, { lang, terminal }: Context, untouched: RateSource): Promise<Pipeline> {
  const { trunk, gazprom, mchs } = await loadParameters(values.params);
  const { method, limit, rates, scores: file, buildings, sheet, columns } = values;
  const flagged = Object.fromEntries(
    Object.entries({ method, limit, rates }).filter(([, value]) => value !== undefined),
  );
  const table = file && (await readScores(await openTable(buildings ? { file } : { file, sheet, columns })));
  if (table) terminal.note(...describeReading(table.reports, lang));
  return describePipeline(
    { trunk: { ...trunk, ...flagged }, gazprom, mchs, scores: table ? table.scores : {} },
    untouched,
  );
}

/** Undefined where no flag gives a building. */
async function loadBuildings(values: Values, { lang, terminal }: Context): Promise<Building[] | undefined> {
  const { distance, width, moveCost, buildings: file, sheet, columns } = values;
  const describesOne = [distance, width, moveCost].some((value) => value !== undefined);
  if (file !== undefined) {
    if (describesOne) throw new UserError((each) => text[each].eitherBuilding);
    const { buildings, reports } = await readBuildings(await openTable({ file, sheet, columns }), lang);
    terminal.note(...describeReading(reports, lang));
    return buildings;
  }
  if (!describesOne) return undefined;
  if (distance === undefined) throw new UserError((each) => text[each].needsDistance);
  return [{ name: studyText[lang].name, distance, width: width ?? 0, along: 0, moveCost }];
}

/** Plans the site, and writes the files that were asked for. */
async function planAndSave(study: Study, { map, planMap, out, style, asOf }: Values, context: Context): Promise<Plan> {
  const { lang, files, terminal } = context;
  const plan = await planSite(study, terminal.progress(planText[lang].searching));
  const saveMap = async (file: string, shown?: Plan): Promise<void> => {
    await files.save(file, await mapPicture(study, lang, shown));
    terminal.note(commandFileText[lang].written(file));
  };
  if (out !== undefined) await saveBook(await buildTrunk(study, { style, lang, asOf }, plan), out, context);
  if (map !== undefined) await saveMap(map);
  if (planMap !== undefined) await saveMap(planMap, plan);
  return plan;
}

export const trunkCommands: readonly Command[] = [
  defineCommand({
    name: 'trunk',
    summary: help.trunk,
    flags,
    run: async (values, context) => {
      const { lang, terminal } = context;
      const out = chosenFile(values, 'gasrisk-trunk.xlsx', context);
      const pipeline = await loadPipeline(values, context, 'computed');
      const buildings = (await loadBuildings(values, context)) ?? [
        { name: text[lang].sample(SAMPLE_SITE.distance), ...SAMPLE_SITE },
      ];
      const study = studyCasing(pipeline, buildings, values.casing);
      const plan = await planAndSave(study, { ...values, out }, context);
      if (values.json) terminal.printJson({ ...ratesJson(pipeline), study: studyJson(study, plan, lang) });
      else terminal.print(...rateLines(pipeline, lang), ...studyLines(study, plan, lang));
      return EXIT.done;
    },
  }),
  defineCommand({
    name: 'casing',
    summary: help.casing,
    flags,
    run: async (values, context) => {
      const { lang, terminal } = context;
      const buildings = await loadBuildings(values, context);
      if (!buildings) throw new UserError((each) => text[each].needsBuilding);
      // With nothing changed it answers as the CASING function does: by the source's own rates.
      const study = studyCasing(await loadPipeline(values, context, 'typed'), buildings, values.casing);
      const plan = await planAndSave(study, values, context);
      if (values.json) terminal.printJson(studyJson(study, plan, lang));
      else terminal.print(...studyLines(study, plan, lang));
      return EXIT.done;
    },
  }),
];
