/** The template's sheet for one kind's groups, factors, bands and reference columns. */
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS, WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { STEEL } from '../../core/condition/built-in-profiles';
import type { Band, Factor, Group, Profile } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { sum } from '../../core/lists';
import { factTerms, groupName, kindTerms } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { templateText } from '../../i18n/settings/template';
import { templateWords } from '../../i18n/settings/template-format';
import { TABLE_COLUMNS, COEFFICIENTS_KEY, referenceColumn } from '../../input/settings/columns';
import { caption, header } from '../common/blocks';
import { NO, YES } from '../common/inputs';
import { COLORS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { eachRow, f } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { addBlockHeading, headersOf, setting, withSpare, type Inputs } from './blocks';

/** Rows offered to a profile that is still empty. */
const ROOM = { groups: 6, factors: 50, questions: 20 };
const VALUE_COLUMNS = 5;

/** One row of a factor: a band, an answer, or the key of an answer that sets the score. */
interface FactorRow extends Omit<Band, 'upTo'> {
  readonly edge: number | string;
  readonly first?: { readonly factor: Factor; readonly group: Group };
}

function rowsOf(factor: Factor, group: Group, lang: Lang): FactorRow[] {
  const rows: FactorRow[] =
    factor.type === 'answer'
      ? [
          { edge: YES, score: factor.yes },
          { edge: NO, score: factor.no },
        ]
      : factor.bands.map((band) => ({ ...band, edge: band.upTo ?? templateWords[lang].beyond }));
  if (factor.type === 'banded' && factor.unless) rows.push({ edge: factor.unless.key, score: factor.unless.score });
  return rows.map((row, index) => (index === 0 ? { ...row, first: { factor, group } } : row));
}

function addSettings(sheet: Sheet, { kind, title, complete, leakFact }: Profile, inputs: Inputs): void {
  const { lang } = inputs;
  const { settings, profileOf } = templateText[lang];
  const wide = (cell: CellSpec): CellSpec => ({ ...cell, columns: VALUE_COLUMNS });
  addBlockHeading(sheet, { tag: `${kind}.profile`, title: profileOf(kindTerms[lang][kind].ofPipelines) });
  sheet.addRow(...headersOf(TABLE_COLUMNS.settings, lang).map((cell, index) => (index === 2 ? wide(cell) : cell)));
  sheet.addRow(...setting(settings.title, 'title'), wide(inputs.free(title)));
  sheet.addRow(...setting(settings.complete, 'complete'), wide(inputs.yesNo(complete)));
  sheet.addRow(...setting(settings.leakFact, 'leakFact'), wide(inputs.free(leakFact)));
}

function markWrongSums(sheet: Sheet, area: Ref): void {
  const cell = eachRow(sheet.at(area.row, area.column));
  const when = f`IF(ISNUMBER(${cell}),ABS(${cell}-1)>${WEIGHT_TOLERANCE},FALSE)`;
  sheet.highlights.push({ area, when, style: { fill: COLORS.errorFill, color: COLORS.error } });
}

/** The sums of weights are live, so that a slip shows while the profile is being typed. */
function addGroupsAndFactors(sheet: Sheet, { kind, groups }: Profile, inputs: Inputs): void {
  const { lang } = inputs;
  const text = templateText[lang];
  const groupRows = withSpare(groups, 2, ROOM.groups);
  addBlockHeading(sheet, { tag: `${kind}.groups`, title: text.groups, remark: text.groupsRemark });
  const sumRow = sheet.nextRow++;
  sheet.addRow(...headersOf(TABLE_COLUMNS.groups, lang), header(text.betaSum));
  const firstGroup = sheet.nextRow;
  for (const group of groupRows) {
    const cells = [
      inputs.number(group?.weight, WEIGHT_LIMITS),
      inputs.yesNo(group?.keptAfterOverhaul),
      inputs.yesNo(group?.assumed),
    ];
    sheet.addRow(inputs.text(group && groupName(group, lang)), inputs.free(group?.key), ...cells);
  }

  const factorRows = withSpare(
    groups.flatMap((group) => group.factors.flatMap((factor) => rowsOf(factor, group, lang))),
    4,
    ROOM.factors,
  );
  addBlockHeading(sheet, { tag: `${kind}.factors`, title: text.factors, remark: text.factorsRemark });
  sheet.addRow(...headersOf(TABLE_COLUMNS.factors, lang));
  const groupKeys = sheet.at(sheet.nextRow, 2, factorRows.length);
  const betas = sheet.at(sheet.nextRow, 3, factorRows.length);
  for (const row of factorRows) {
    const { factor, group } = row?.first ?? {};
    sheet.addRow(
      inputs.text(factor && factTerms(factor, lang).name),
      inputs.free(factor?.key),
      inputs.free(group?.key),
      inputs.number(factor?.weight, WEIGHT_LIMITS),
      inputs.free(row?.edge),
      inputs.number(row?.score, SCORE_LIMITS),
      inputs.yesNo(row?.overlaps),
      inputs.text(row?.name),
    );
  }

  const sumColumn = TABLE_COLUMNS.groups.length;
  groupRows.forEach((group, index) => {
    const key = sheet.at(firstGroup + index, 1);
    const value = group ? sum(group.factors.map(({ weight }) => weight)) : '';
    sheet.put(key.row, sumColumn, {
      value,
      formula: f`IF(${key}="","",SUMIF(${groupKeys},${key},${betas}))`,
      style: STYLES.number,
    });
  });
  const alphas = sheet.at(firstGroup, 2, groupRows.length);
  const total = groups.length > 0 ? sum(groups.map(({ weight }) => weight)) : '';
  const [, alphaSum] = sheet.putRow(sumRow, 0, [
    caption(text.alphaSum, STYLES.label, { columns: 2 }),
    { value: total, formula: f`IF(COUNT(${alphas})=0,"",SUM(${alphas}))`, style: STYLES.number },
  ]);
  markWrongSums(sheet, alphaSum);
  markWrongSums(sheet, sheet.at(firstGroup, sumColumn, groupRows.length));
}

function addQuestions(sheet: Sheet, profile: Profile, columns: readonly number[], inputs: Inputs): void {
  const { lang } = inputs;
  const [text, words] = [templateText[lang], templateWords[lang]];
  const factors = profile.groups.flatMap((group) => group.factors);
  addBlockHeading(sheet, { tag: `${profile.kind}.questions`, title: text.questions, remark: text.questionsRemark });
  sheet.addRow(...headersOf([...TABLE_COLUMNS.questions, ...columns.map(referenceColumn)], lang));
  sheet.addRow(
    ...setting(text.coefficients, COEFFICIENTS_KEY),
    caption('', STYLES.label, { columns: TABLE_COLUMNS.questions.length - 2 }),
    ...columns.map((column) => inputs.number(profile.coefficients[column], OVERRIDE_LIMITS.ksv)),
  );
  for (const question of withSpare(profile.questions, 2, ROOM.questions)) {
    const fact = factors.find(({ key }) => key === question?.key) ?? question;
    sheet.addRow(
      inputs.text(question?.name ?? (fact && factTerms(fact, lang).name)),
      inputs.free(question?.key),
      inputs.free(question?.group),
      inputs.choice(question?.test && words[question.test.is], [words.above, words.below]),
      inputs.number(question?.test?.threshold, EDGE_LIMITS),
      inputs.free(question?.fallback),
      inputs.free(question?.or),
      ...columns.map((column) => inputs.yesNo(question?.reference[column])),
    );
  }
}

export function addProfile(book: Book, profile: Profile, inputs: Inputs): void {
  const columns = Array.from(
    { length: Math.max(profile.coefficients.length, STEEL.coefficients.length) },
    (_, index) => index,
  );
  const widths = [56, 17, 14, 13, 13, 13, 14, ...columns.map(() => 12)];
  const sheet = book.addSheet(templateText[book.lang].profileSheets[profile.kind], widths, { landscape: true });
  addSettings(sheet, profile, inputs);
  addGroupsAndFactors(sheet, profile, inputs);
  sheet.page = { ...sheet.page, breaksBefore: [sheet.nextRow] };
  addQuestions(sheet, profile, columns, inputs);
}
