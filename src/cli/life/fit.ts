import { studyFailures } from '../../core/life/fit-study';
import type { LifeSettings } from '../../core/life/parameters';
import { fitText } from '../../i18n/life/fit';
import { fitFigures, fitNotes } from '../../i18n/life/results';
import type { RecordRow } from '../../input/life/records';
import { countLeftOut } from '../../input/table/problems';
import type { Table } from '../../input/table/read';
import type { Context } from '../command';
import { doubtLines, readingJson } from '../reading';
import { figureLines, problemJson } from './output';

export function printFit(table: Table<RecordRow>, { parameters }: LifeSettings, json: boolean, context: Context): void {
  const { lang, terminal } = context;
  const study = studyFailures(table.rows, parameters);
  const notes = fitNotes(study, parameters, countLeftOut(table.problems), lang);
  if (!json) {
    const { title, timeUnit } = fitText[lang];
    return terminal.print(
      title,
      ...figureLines(fitFigures(study, lang)),
      timeUnit,
      ...notes.map(({ message }) => message),
      ...doubtLines(table.reports, lang),
    );
  }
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
