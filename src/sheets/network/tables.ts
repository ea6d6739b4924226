/** The settings as the register's formulas read them, behind one guard. */
import { PRICE_KEYS, type ParameterKey } from '../../core/condition/parameters';
import type { Profile } from '../../core/condition/profile';
import { STATES } from '../../core/condition/state';
import { itemAt } from '../../core/lists';
import { kindTerms, stateNames } from '../../i18n/condition/terms';
import { tablesText } from '../../i18n/network/tables';
import { templateText } from '../../i18n/settings/template';
import type { CompanySettings } from '../../input/settings/company-settings';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import { addRemark, addTitle, caption, addEditingHint, live } from '../common/blocks';
import { CHECK_WIDTHS, Checks, unchecked } from '../common/checks';
import { dateRule, dateValue, YES, type Guard } from '../common/inputs';
import { PARAMETER_DEFAULT_COLUMN, PARAMETER_VALUE_COLUMN as VALUE } from '../common/parameter-table';
import { byDiameter, type PriceBandCells } from '../common/price-bands';
import { STYLES } from '../common/theme';
import { addGuardRow } from '../common/working-sheet';
import type { LifeTables } from '../life/formulas';
import type { Book } from '../model/book';
import { f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { Sheet, type CellRef, type CellSpec } from '../model/sheet';
import { addSettings } from '../settings';
import { addParameterSheet, type ParameterCells } from '../settings/parameters';
import type { QuestionCells, ScoreCells } from '../settings/profile';
import type { Writing } from '../settings/writing';
import type { Shape } from './shape';

/** The formula of a price for a diameter, with `otherwise` where the table has none. */
type PriceLookUp = (key: ParameterKey, diameter: Formula, otherwise: Formula) => Formula;

export interface ReferenceCells extends Pick<QuestionCells, 'thresholds'> {
  /** A row of 1 and 0 for each combination, with a column for each question, as a section's answers lie in the register. */
  readonly answers: Ref;
  readonly coefficients: Ref;
}

export interface Tables {
  /** Keeps the items of the register's drop-down lists. */
  readonly target: Pick<Checks, 'choiceRule' | 'yesNoRule'>;
  readonly guard: Guard;
  readonly asOf: Ref;
  readonly stateNames: Ref;
  /** The prices of 2016, in the order of `PRICE_KEYS`. */
  readonly oldPrices: readonly Ref[];
  readonly parameters: ReadonlyMap<Profile, ParameterCells>;
  readonly scores: ReadonlyMap<Profile, ScoreCells>;
  readonly references: ReadonlyMap<Profile, ReferenceCells>;
  readonly prices: ReadonlyMap<Profile, PriceLookUp>;
  readonly life?: LifeTables;
  readonly norms: readonly Ref[];
}

const ANSWER_WIDTH = 4;

function lookUpIn({ edges, prices }: PriceBandCells): PriceLookUp {
  return (key, diameter, otherwise) => {
    const price = PRICE_KEYS.find((own) => own === key);
    return price ? byDiameter(edges, prices[price], diameter, otherwise) : otherwise;
  };
}

function addAnswerRows(sheet: Sheet, title: string, questions: QuestionCells): ReferenceCells {
  const { thresholds, answers, coefficients } = questions;
  const asNumber = (cell: CellRef): CellSpec => live(Number(cell.value === YES), f`IF(${cell}=${YES},1,0)`);
  sheet.addRow(caption(title, STYLES.heading, { columns: CHECK_WIDTHS.length }));
  const cells = coefficients.flatMap((_, index) => {
    const combination = answers.map((row) => asNumber(itemAt(row, index)));
    return sheet.putRow(sheet.nextRow++, CHECK_WIDTHS.length, combination);
  });
  return { thresholds, answers: spanAll(cells), coefficients: spanAll(coefficients) };
}

export function addTables(book: Book, shape: Shape, settings: CompanySettings): Tables {
  const { lang } = book;
  const text = tablesText[lang];
  const answerCount = Math.max(0, ...shape.scoring.map(({ questions }) => questions.length));
  const working = new Sheet(text.checks, [...CHECK_WIDTHS, ...Array<number>(answerCount).fill(ANSWER_WIDTH)]);
  const names = spanAll(STATES.map((state) => working.addRow(caption(stateNames[lang][state]))[0]));
  const answersRow = working.nextRow;
  for (const { coefficients } of shape.scoring) working.nextRow += coefficients.length + 1;
  const checks = new Checks(working, lang);
  const inUse = { ...shape, checks, byDiameter: shape.rowParameters };
  const writing: Writing = { book, lang, idle: unchecked(checks.choiceRule), inUse };

  const sheet = addParameterSheet(writing, templateText[lang].sheets.parameters);
  addTitle(sheet, text.parametersTitle);
  addEditingHint(sheet, book);
  addRemark(sheet, text.hidden);
  const { guard, close } = addGuardRow({ sheet, lang, checks }, `${NETWORK_PREFIX}errors`, VALUE);
  const [{ row }] = sheet.addRow(caption(text.asOf, STYLES.label, { columns: VALUE }));
  const date = { value: dateValue(book.asOf), label: text.asOf, rule: dateRule(lang), name: `${NETWORK_PREFIX}asOf` };
  const asOf = checks.input(sheet.at(row, VALUE), date);
  const { parameters, prices, tables, life, norms } = addSettings(writing, settings, sheet);

  working.nextRow = answersRow;
  const scored = [...tables].filter(([profile]) => shape.scoring.includes(profile));
  const references = new Map(
    scored.map(([profile, { questions }]) => [
      profile,
      addAnswerRows(working, text.answers(kindTerms[lang][profile.kind].name), questions),
    ]),
  );
  close();
  working.hidden = true;
  book.sheets.push(working);
  return {
    target: checks,
    guard,
    asOf,
    stateNames: names,
    oldPrices: PRICE_KEYS.flatMap((key) => parameters.get(settings.profiles.steel)?.[key] ?? []).map((cell) =>
      sheet.at(cell.row, PARAMETER_DEFAULT_COLUMN),
    ),
    parameters,
    scores: new Map(scored.map(([profile, { scores }]) => [profile, scores])),
    references,
    prices: new Map([...prices].map(([profile, cells]) => [profile, lookUpIn(cells)])),
    life,
    norms,
  };
}
