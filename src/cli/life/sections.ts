import { assessLives, type AssessedLife, shortestLives } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { itemAt } from '../../core/lists';
import { allSectionsHint } from '../../i18n/life/command';
import { withUnit } from '../../i18n/condition/terms';
import { formatFixed, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { countFigures, formatLife, formatProbability } from '../../i18n/life/results';
import { lifeSheetText } from '../../i18n/life/sheets';
import { formatSize, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import { countLeftOut } from '../../input/table/problems';
import type { SectionRow } from '../../input/life/sections';
import type { Table } from '../../input/table/read';
import type { Context } from '../command';
import { writeJsonList } from '../json-list';
import { doubtLines, readingJson } from '../reading';
import { alignedLines, figureLines, problemJson } from './output';

const MAX_LISTED = 20;
const RATE_DECIMALS = 6;

function sectionJson({ section, result }: AssessedLife<SectionRow>, lang: Lang): object {
  const { id, row, sheet, diameter, wall } = section;
  const { shape, parts, rate, extrapolated, p, hazard, life = null, verdict } = result;
  const message = lifeVerdictNames[lang][verdict];
  return { id, row, sheet, diameter, wall, shape, parts, rate, extrapolated, p, hazard, life, verdict, message };
}

function shortestLines(sections: readonly AssessedLife[], { parameters }: LifeSettings, lang: Lang): string[] {
  const [text, words] = [lifeSheetText[lang], lifeText[lang]];
  const results = sections.map(({ result }) => result);
  const shortest = shortestLives(results, MAX_LISTED).map((index) => itemAt(sections, index));
  if (shortest.length === 0) return [];
  const header = [
    text.id,
    'D×s',
    'α',
    'λ',
    `P(${formatNumber(parameters.years, lang)})`,
    withUnit(words.life, words.years),
    words.verdict,
  ];
  const rows = shortest.map(({ section, result }) => [
    section.id ?? '',
    formatSize(section, lang) + (result.extrapolated ? ' *' : ''),
    formatNumber(result.shape, lang),
    formatFixed(result.rate, RATE_DECIMALS, lang),
    formatProbability(result.p, lang),
    formatLife(result, lang),
    lifeVerdictNames[lang][result.verdict],
  ]);
  const footnote = shortest.some(({ result }) => result.extrapolated) ? [text.extrapolatedMark] : [];
  const rest = shortest.length === MAX_LISTED ? [allSectionsHint[lang]] : [];
  return [text.shortest, ...alignedLines([header, ...rows]), ...footnote, ...rest];
}

/** As JSON, every section in the table's order; as text, the totals and the shortest lives. */
export async function printSections(
  { rows, problems, reports }: Table<SectionRow>,
  settings: LifeSettings,
  json: boolean,
  { lang, terminal }: Context,
): Promise<void> {
  const sections = assessLives(rows, settings);
  if (!json) {
    const totals = figureLines(countFigures(sections, countLeftOut(problems), lang));
    return terminal.print(
      lifeSheetText[lang].tableTitle,
      ...totals,
      ...doubtLines(reports, lang),
      ...shortestLines(sections, settings, lang),
    );
  }
  const { pPlan, years } = settings.parameters;
  await writeJsonList(terminal, `{"pPlan":${pPlan},"years":${years},"sections":[`, sections, (item) =>
    sectionJson(item, lang),
  );
  await writeJsonList(terminal, '\n],\n"problems":[', problems, (problem) => problemJson(problem, lang));
  await terminal.write(`\n],\n${JSON.stringify(readingJson(reports, lang)).slice(1)}\n`);
}
