import { assessLives, type AssessedLife } from '../../core/life/assess';
import { studyFailures } from '../../core/life/fit-study';
import type { LifeSettings } from '../../core/life/parameters';
import { commandFileText } from '../../i18n/common/command';
import { UserError } from '../../i18n/errors';
import type { Lang } from '../../i18n/language';
import { allSectionsHint, lifeCommandHelp as help } from '../../i18n/life/command';
import { lifeReadingText } from '../../i18n/life/reading';
import { lifeVerdictNames } from '../../i18n/life/terms';
import { readLifeTable } from '../../input/life/read';
import type { RecordRow } from '../../input/life/records';
import type { SectionRow } from '../../input/life/sections';
import { countLeftOut, describeRowProblem, type RowProblem } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import { byShortestLife, fitNotes, fitReport, livesReport, PRINTED_LIVES } from '../../report/life';
import { buildFit } from '../../sheets/life/fit';
import { buildLifeTable } from '../../sheets/life/table';
import { defineCommand, EXIT, type Context } from '../command';
import * as flag from '../flags';
import { loadParameters, openTable } from '../inputs';
import { doubtLines, readingJson, showReading } from '../reading';
import { reportText } from '../report';
import { saveBook } from '../save-book';
import { writeJsonList } from '../terminal';

function problemJson({ row, sheet, column, value, message }: RowProblem, lang: Lang): object {
  return { row, sheet, column, value, message: message(lang) };
}

function sectionJson({ section, result }: AssessedLife<SectionRow>, lang: Lang): object {
  const { id, row, sheet, diameter, wall } = section;
  const { shape, parts, rate, extrapolated, p, hazard, life = null, verdict } = result;
  const message = lifeVerdictNames[lang][verdict];
  return { id, row, sheet, diameter, wall, shape, parts, rate, extrapolated, p, hazard, life, verdict, message };
}

/** As JSON, every section in the table's order; as text, the totals and the shortest lives. */
async function printSections(
  { rows, problems, reports }: Table<SectionRow>,
  settings: LifeSettings,
  json: boolean,
  { lang, terminal }: Context,
): Promise<void> {
  const sections = assessLives(rows, settings);
  if (!json) {
    const report = livesReport(byShortestLife(sections), settings.parameters, countLeftOut(problems), lang);
    return terminal.print(
      reportText(report, sections.length > PRINTED_LIVES && allSectionsHint[lang], doubtLines(reports, lang)),
    );
  }
  const { pPlan, years } = settings.parameters;
  await writeJsonList(terminal, `{"pPlan":${pPlan},"years":${years},"sections":[`, sections, (item) =>
    sectionJson(item, lang),
  );
  await writeJsonList(terminal, '\n],\n"problems":[', problems, (problem) => problemJson(problem, lang));
  await terminal.write(`\n],\n${JSON.stringify(readingJson(reports, lang)).slice(1)}\n`);
}

function printFit(table: Table<RecordRow>, { parameters }: LifeSettings, json: boolean, context: Context): void {
  const { lang, terminal } = context;
  const study = studyFailures(table.rows, parameters);
  const notes = fitNotes(study, parameters, countLeftOut(table.problems), lang);
  if (!json) return terminal.print(reportText(fitReport(study, notes, lang), doubtLines(table.reports, lang)));
  const { shape, scale, failures, survivors, lateEntries } = study.fit;
  terminal.printJson({
    shape: shape.estimate,
    shapeLower: shape.lower,
    shapeUpper: shape.upper,
    scale: scale.estimate,
    scaleLower: scale.lower,
    scaleUpper: scale.upper,
    rate: study.rate,
    pPlan: parameters.pPlan,
    life: study.life,
    failures,
    survivors,
    lateEntries,
    notes,
    problems: table.problems.map((problem) => problemJson(problem, lang)),
    ...readingJson(table.reports, lang),
  });
}

export const lifeCommand = defineCommand({
  name: 'life',
  summary: help.life,
  operand: 'file',
  flags: {
    file: flag.required(flag.inputFile('FILE', help.file)),
    sheet: flag.sheet,
    columns: flag.columns,
    ...flag.resultFlags,
  },
  async run(values, context) {
    const { lang, terminal } = context;
    const { life: settings, columns } = await loadParameters(values.params);
    const { grids, options } = await openTable(values);
    const work = terminal.progress(commandFileText[lang].reading(values.file));
    const table = await readLifeTable(grids, options, work, columns);
    const problems = table.problems.map((problem) => describeRowProblem(problem, lang));
    showReading(table.reports, context);
    if (problems.length > 0) terminal.note(problems.join('\n'));
    if (table.rows.length === 0) throw new UserError((lang) => lifeReadingText[lang].nothingAccepted);

    if (values.out !== undefined) {
      const bookOptions = { style: values.style, asOf: values.asOf, lang };
      const book =
        table.holds === 'sections'
          ? buildLifeTable(table, settings, bookOptions)
          : buildFit(table, settings, bookOptions);
      await saveBook(book, values.out, context);
    }
    if (table.holds === 'sections') await printSections(table, settings, values.json, context);
    else printFit(table, settings, values.json, context);
    return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
  },
});
