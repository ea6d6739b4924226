import { assessLives, type AssessedLife } from '../../core/life/assess';
import { studyFailures } from '../../core/life/fit-study';
import type { LifeSettings } from '../../core/life/parameters';
import { commandFileText } from '../../i18n/common/command';
import { UserError } from '../../i18n/errors';
import type { Lang } from '../../i18n/language';
import { lifeCommandHelp as help } from '../../i18n/life/command';
import { lifeReadingText } from '../../i18n/life/reading';
import { lifeVerdictNames } from '../../i18n/life/terms';
import { readLifeTable, type RecordRow, type SectionRow } from '../../input/life';
import { countLeftOut, describeRowProblem } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import { fitNotes, fitReport, livesReport } from '../../report/life';
import { buildLife } from '../../sheets/life';
import { buildFit } from '../../sheets/life/fit';
import { defineCommand, EXIT } from '../command';
import type { Answer } from '../context';
import * as flag from '../flags';
import { openTable } from '../inputs';
import { loadParameters } from '../settings-in-force';
import { each } from '../terminal';

function sectionJson({ section, result }: AssessedLife<SectionRow>, lang: Lang): object {
  const { id, row, sheet, diameter, wall } = section;
  const { shape, parts, rate, extrapolated, p, hazard, life = null, verdict } = result;
  const message = lifeVerdictNames[lang][verdict];
  return { id, row, sheet, diameter, wall, shape, parts, rate, extrapolated, p, hazard, life, verdict, message };
}

/** As JSON, every section in the table's order; as text, the totals and the shortest lives. */
function sectionsAnswer(table: Table<SectionRow>, settings: LifeSettings, lang: Lang): Answer {
  const [sections, { parameters }] = [assessLives(table.rows, settings), settings];
  const { pPlan, years } = parameters;
  return {
    text: () => livesReport(sections, parameters, countLeftOut(table.problems), lang),
    json: () => ({ pPlan, years, sections: each(sections, (item) => sectionJson(item, lang)) }),
    book: (options) => buildLife(table, settings, options),
  };
}

function fitAnswer(table: Table<RecordRow>, settings: LifeSettings, lang: Lang): Answer {
  const study = studyFailures(table.rows, settings.parameters);
  const notes = fitNotes(study, countLeftOut(table.problems), lang);
  const { shape, scale, failures, survivors, lateEntries } = study.fit;
  return {
    text: () => fitReport(study, notes, lang),
    json: () => ({
      shape: shape.estimate,
      shapeLower: shape.lower,
      shapeUpper: shape.upper,
      scale: scale.estimate,
      scaleLower: scale.lower,
      scaleUpper: scale.upper,
      rate: study.rate,
      pPlan: settings.parameters.pPlan,
      life: study.life,
      failures,
      survivors,
      lateEntries,
      notes,
    }),
    book: (options) => buildFit(table, settings, options),
  };
}

export const lifeCommand = defineCommand({
  name: 'life',
  summary: help.life,
  flags: {
    file: flag.operand('FILE', help.file),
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
    const { problems, reports } = table;
    context.showReading(reports);
    for (const problem of problems) terminal.note(describeRowProblem(problem, lang));
    if (table.rows.length === 0) throw new UserError((lang) => lifeReadingText[lang].nothingAccepted);

    const { text, json, book } =
      table.holds === 'sections' ? sectionsAnswer(table, settings, lang) : fitAnswer(table, settings, lang);
    const listed = each(problems, ({ row, sheet, column, value, message }) => ({
      row,
      sheet,
      column,
      value,
      message: message(lang),
    }));
    await context.deliver({ text, json: () => ({ ...json?.(), problems: listed }), book });
    return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
  },
});
