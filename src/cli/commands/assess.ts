import { NOT_NEGATIVE } from '../../core/limits';
import { priceScaleNoteOf, ranked, type SectionResult } from '../../core/network/network';
import { describeNote } from '../../i18n/condition/notes';
import { formatDate, formatFixed, formatScientific, formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { assessHelp, assessText } from '../../i18n/network/command';
import { registerSheetText } from '../../i18n/network/register';
import { stateLabel } from '../../i18n/records/questions';
import { countLeftOut } from '../../input/table/problems';
import { group, table, type Report } from '../../report/model';
import {
  comparisonReport,
  noteCounts,
  recordsReport,
  scheduleReport,
  stateTable,
  toMeasureReport,
} from '../../report/network';
import { planReport } from '../../report/plan';
import { networkProblems, type NetworkProblem } from '../../study/problems';
import { describeOpen } from '../../study/questions';
import { withPlan, type NetworkStudy } from '../../study/study';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { assessJson } from '../network-json';

const LISTED_SECTIONS = 5;

function worstTable(ranking: readonly SectionResult[], lang: Lang): Report {
  const { id, state, ratio, rtc, pavTc } = registerSheetText[lang];
  const rows = ranking
    .slice(0, LISTED_SECTIONS)
    .map((result) => [
      result.source.section.id,
      stateLabel(result.state, result, lang),
      formatFixed(result.ratio, 3, lang),
      formatFixed(result.rtc, 0, lang),
      formatScientific(result.pavTc, 3, lang),
    ]);
  return table('', [id, state, ratio, rtc, pavTc], rows);
}

function assessReport(study: NetworkStudy, problems: readonly NetworkProblem[], lang: Lang): Report {
  const { network, comparison } = study;
  const [text, ranking] = [assessText[lang], ranked(network.sections)];
  const ifAny = (words: (count: string) => string, count: number): string[] =>
    count > 0 ? [words(formatWhole(count, lang))] : [];
  const head = [
    text.assessed(formatWhole(ranking.length, lang), formatDate(network.asOf, lang)),
    ...ifAny(text.unscored, countLeftOut(problems.filter(({ lacksProfile }) => lacksProfile))),
    ...ifAny(text.leftOut, countLeftOut(problems.filter(({ lacksProfile }) => !lacksProfile))),
  ];
  const scale = priceScaleNoteOf(network);
  return [
    scale && describeNote(scale, lang),
    describeOpen(study.questions, network, lang),
    group(head.join(' '), stateTable(study, lang)),
    recordsReport(study, lang),
    ranking.length > 0 && group(text.worst, worstTable(ranking, lang)),
    comparison && comparisonReport(comparison, lang),
    toMeasureReport(study, lang),
    noteCounts(study, lang),
    scheduleReport(study, ranking, lang),
    planReport(study, ranking, lang),
  ];
}

export const assessCommand = defineCommand({
  name: 'assess',
  summary: assessHelp.summary,
  workbook: 'gasrisk-network.xlsx',
  flags: { budget: flag.money(assessHelp.budget, NOT_NEGATIVE), ...flag.studyFlags },
  run: async (values, context) => {
    const opened = await openStudy(values, context, { lean: values.out === undefined });
    const study = withPlan(opened, values.budget ?? opened.savedBudget());
    const problems = networkProblems(study);
    context.showProblems(problems);
    if (study.notCarried && values.out !== undefined) context.terminal.note(study.notCarried(context.lang));
    await context.deliver({
      text: () => assessReport(study, problems, context.lang),
      json: () => assessJson(study, context.lang),
      book: async (options) => (await import('../../sheets/network')).buildNetwork(study, options),
    });
  },
});
