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
import { describeReading, type SheetReport } from '../../input/table/report';
import { readBuildings, readScores } from '../../input/trunk/tables';
import { buildTrunk } from '../../sheets/trunk';
import { mapPicture } from '../../sheets/trunk/map/draw';
import { defineCommand, EXIT, type Command, type Context, type ValuesOf } from '../command';
import * as flag from '../flags';
import { loadParameters, openTable } from '../inputs';
import { doubtLines, readingJson } from '../reading';
import { reportText } from '../report';
import { chosenFile, saveBook } from '../save-book';
import { ratesJson, ratesReport, studyJson, studyReport } from '../trunk-report';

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

/** With the reports of the table that it came from, if any. */
type Loaded<What> = What & { readonly reports: readonly SheetReport[] };

/** `--sheet` and `--columns` belong to the buildings where both tables are given. */
async function loadPipeline(
  values: Values,
  { lang, terminal }: Context,
  untouched: RateSource,
): Promise<Loaded<{ pipeline: Pipeline }>> {
  const { trunk, gazprom, mchs } = await loadParameters(values.params);
  const { method, limit, rates, scores: file, buildings, sheet, columns } = values;
  const flagged = Object.fromEntries(
    Object.entries({ method, limit, rates }).filter(([, value]) => value !== undefined),
  );
  const table = file && (await readScores(await openTable(buildings ? { file } : { file, sheet, columns })));
  if (table) terminal.note(...describeReading(table.reports, lang));
  const pipeline = describePipeline(
    { trunk: { ...trunk, ...flagged }, gazprom, mchs, scores: table ? table.scores : {} },
    untouched,
  );
  return { pipeline, reports: table ? table.reports : [] };
}

/** `buildings` is absent where no flag gives one. */
async function loadBuildings(values: Values, { lang, terminal }: Context): Promise<Loaded<{ buildings?: Building[] }>> {
  const { distance, width, moveCost, buildings: file, sheet, columns } = values;
  const describesOne = [distance, width, moveCost].some((value) => value !== undefined);
  if (file !== undefined) {
    if (describesOne) throw new UserError((each) => text[each].eitherBuilding);
    const { buildings, reports } = await readBuildings(await openTable({ file, sheet, columns }), lang);
    terminal.note(...describeReading(reports, lang));
    return { buildings, reports };
  }
  if (!describesOne) return { reports: [] };
  if (distance === undefined) throw new UserError((each) => text[each].needsDistance);
  return { buildings: [{ name: studyText[lang].name, distance, width: width ?? 0, along: 0, moveCost }], reports: [] };
}

/** Plans the site, and writes the files that were asked for. */
async function planAndSave(
  { study, reports }: Loaded<{ study: Study }>,
  { map, planMap, out, style, asOf }: Values,
  context: Context,
): Promise<Plan> {
  const { lang, files, terminal } = context;
  const plan = await planSite(study, terminal.progress(planText[lang].searching));
  const saveMap = async (file: string, shown?: Plan): Promise<void> => {
    await files.save(file, await mapPicture(study, lang, shown));
    terminal.note(commandFileText[lang].written(file));
  };
  if (out !== undefined) await saveBook(await buildTrunk(study, { style, lang, asOf, reports }, plan), out, context);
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
      const { pipeline, reports: ofScores } = await loadPipeline(values, context, 'computed');
      const site = await loadBuildings(values, context);
      const buildings = site.buildings ?? [{ name: text[lang].sample(SAMPLE_SITE.distance), ...SAMPLE_SITE }];
      const reports = [...site.reports, ...ofScores];
      const study = studyCasing(pipeline, buildings, values.casing);
      const plan = await planAndSave({ study, reports }, { ...values, out }, context);
      if (values.json)
        terminal.printJson({
          ...ratesJson(pipeline),
          study: studyJson(study, plan, lang),
          ...readingJson(reports, lang),
        });
      else
        terminal.print(
          reportText(ratesReport(pipeline, lang), studyReport(study, plan, lang), doubtLines(reports, lang)),
        );
      return EXIT.done;
    },
  }),
  defineCommand({
    name: 'casing',
    summary: help.casing,
    flags,
    run: async (values, context) => {
      const { lang, terminal } = context;
      const { buildings, reports: ofSite } = await loadBuildings(values, context);
      if (!buildings) throw new UserError((each) => text[each].needsBuilding);
      // With nothing changed it answers as the CASING function does: by the source's own rates.
      const { pipeline, reports: ofScores } = await loadPipeline(values, context, 'typed');
      const reports = [...ofSite, ...ofScores];
      const study = studyCasing(pipeline, buildings, values.casing);
      const plan = await planAndSave({ study, reports }, values, context);
      if (values.json) terminal.printJson({ ...studyJson(study, plan, lang), ...readingJson(reports, lang) });
      else terminal.print(reportText(studyReport(study, plan, lang), doubtLines(reports, lang)));
      return EXIT.done;
    },
  }),
];
