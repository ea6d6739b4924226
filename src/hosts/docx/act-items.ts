/** Items 1 to 7 of the Act, as on its sheet. */
import { nextAssessmentOf } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import { pressureCategoryOf, type Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { ACT_DECIMALS, ACT_SYMBOLS, actText, type FullActDetails } from '../../i18n/acts/act';
import { kindTerms, stateNames } from '../../i18n/condition/terms';
import { formatFixed, formatLongDate, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeLocation, historyText } from '../../i18n/records/history';
import { NO_RESULT } from '../../sheets/common/inputs';
import type { Grid, GridCell } from './layout';

export interface ActSource {
  readonly section: Section;
  /** Absent for an Act that the commission completes by hand. */
  readonly assessment?: Assessment;
  readonly act: FullActDetails;
  readonly asOf: IsoDate;
  readonly lang: Lang;
}

/** The rows of one item, without its number. */
type Item = GridCell[][];

const WIDTHS = [4.5, 38, 14, 13, 12, 18.5];
const BESIDE_NUMBER = WIDTHS.length - 1;
const BESIDE_LABEL = WIDTHS.length - 2;

const heading = (text: string): GridCell[] => [{ text, columns: BESIDE_NUMBER }];
const labelled = (text: string, content: GridCell): GridCell[] => [
  { text, symbols: true },
  { ...content, columns: BESIDE_LABEL },
];

function pipelineItems({ section, lang }: ActSource): Item[] {
  const [text, location] = [actText[lang], describeLocation(section, lang)];
  const measure = (key: string): GridCell => {
    const value = section.facts[key];
    return { text: typeof value === 'number' ? formatNumber(value, lang) : NO_RESULT };
  };
  const material = { text: kindTerms[lang][section.kind].material };
  const [pressure, category] = [measure('pressure'), pressureCategoryOf(section)];
  return [
    [
      labelled(text.place, { text: section.place ?? '' }),
      ...(location ? [labelled(historyText[lang].location, { text: location })] : []),
    ],
    [
      labelled(
        text.pressure,
        category ? { text: text.byCategory(pressure.text, text.categories[category]) } : pressure,
      ),
    ],
    [[{ text: text.length }, measure('length'), { text: text.diameter, columns: 2 }, measure('diameter')]],
    [[{ text: text.material }, material, { text: text.wall, columns: 2 }, measure('wall')]],
  ];
}

function figureItems({ assessment, lang }: ActSource): Item[] {
  const [text, outcome] = [actText[lang], assessment?.outcome];
  const line = (label: string, symbol: string, value: number | undefined, decimals: number): GridCell[] => [
    { text: label, columns: 3 },
    { text: symbol, symbols: true, align: 'center' },
    { text: value === undefined ? '' : formatFixed(value, decimals, lang), bold: true, align: 'right' },
  ];
  return [
    [
      heading(text.probability),
      line(text.ifRunning, ACT_SYMBOLS.pavTc, outcome?.tc.pav, ACT_DECIMALS.probability),
      line(text.afterOverhaul, ACT_SYMBOLS.pavPr, outcome?.pr.pav, ACT_DECIMALS.probability),
    ],
    [
      heading(text.risk),
      line(text.ifRunning, ACT_SYMBOLS.rtc, outcome?.rtc, ACT_DECIMALS.risk),
      line(text.afterOverhaul, ACT_SYMBOLS.rpr, outcome?.rpr, ACT_DECIMALS.risk),
    ],
  ];
}

function nextAssessmentText(assessment: Assessment, { asOf, lang }: ActSource): string {
  const text = actText[lang];
  if (assessment.outcome.state === 'limit') return text.noNext;
  const { date, isFirstPlanned } = nextAssessmentOf(assessment, asOf);
  return text.nextBy(formatLongDate(date, lang)) + (isFirstPlanned ? text.firstPlanned : '');
}

function conclusionItem(source: ActSource): Item {
  const { assessment, act, lang } = source;
  const text = actText[lang];
  if (!assessment) {
    const blank = (label: string): GridCell[] => labelled(label, { text: '\n' });
    return [
      heading(text.conclusion),
      ...[`${text.ratio} ${ACT_SYMBOLS.ratio}`, text.state, text.decision, text.next].map(blank),
    ];
  }
  const { ratio, state } = assessment.outcome;
  return [
    heading(text.conclusion),
    labelled(`${text.ratio} ${ACT_SYMBOLS.ratio}`, { text: formatFixed(ratio, ACT_DECIMALS.ratio, lang) }),
    labelled(text.state, { text: stateNames[lang][state], bold: true }),
    labelled(text.decision, { text: act.decisions[state] }),
    labelled(text.next, { text: nextAssessmentText(assessment, source) }),
  ];
}

export function actItems(source: ActSource): Grid {
  const items = [...pipelineItems(source), ...figureItems(source), conclusionItem(source)];
  const rows = items.flatMap((item, index) => {
    const number: GridCell = { text: `${index + 1}.`, align: 'center', valign: item.length > 1 ? 'top' : 'center' };
    return item.map((cells, row) => [row === 0 ? number : { text: '', continues: true }, ...cells]);
  });
  return { widths: WIDTHS, bordered: true, rows };
}
