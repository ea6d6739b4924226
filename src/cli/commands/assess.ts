import { STATES } from '../../core/condition/state';
import { NOT_NEGATIVE } from '../../core/limits';
import { priceScaleNoteOf, ranked, type SectionResult } from '../../core/network/network';
import { totalsOf, type NetworkTotals, type Totals } from '../../core/network/summary';
import { describeNote } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { formatDate, formatFixed, formatScientific, formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { assessHelp, assessText } from '../../i18n/network/command';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { countLeftOut } from '../../input/table/problems';
import { group, table, type Report } from '../../report/model';
import {
  comparisonReport,
  noteCounts,
  obligationsReport,
  recordsReport,
  scheduleReport,
  toMeasureReport,
  yearPlanReport,
} from '../../report/network';
import { networkProblems, type NetworkProblem } from '../../study/problems';
import { describeOpen } from '../../study/questions';
import { withPlan, type NetworkStudy } from '../../study/study';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { assessJson } from '../network-json';

const LISTED_SECTIONS = 5;

/** The pane draws these as bars. */
function stateTable({ all, byState }: NetworkTotals, lang: Lang): Report {
  const text = networkText[lang];
  const row = (name: string, { count, length, rtc }: Totals): string[] => [
    name,
    formatFixed(count, 0, lang),
    formatFixed(length, 3, lang),
    formatFixed(rtc, 2, lang),
  ];
  const states = STATES.map((state) => row(stateNames[lang][state], byState[state]));
  return table('', text.stateHeader.slice(0, 4), [...states, row(text.total, all)]);
}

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
  const { network, comparison, plan } = study;
  const [text, totals, ranking] = [assessText[lang], totalsOf(network.sections), ranked(network.sections)];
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
    group(head.join(' '), stateTable(totals, lang)),
    recordsReport(study, lang),
    ranking.length > 0 && group(text.worst, worstTable(ranking, lang)),
    comparison && comparisonReport(comparison, lang),
    toMeasureReport(study, lang),
    noteCounts(study, totals, lang),
    scheduleReport(study, ranking, lang),
    obligationsReport(ranking, plan, lang),
    plan && yearPlanReport(study, plan, lang),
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
