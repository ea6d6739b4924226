/** What only a workbook built by GASRISK has: its inputs, its parameters, and the verdict under the risk table. */
import { PARAMETER_KEYS, type ParameterKey } from '../../core/condition/parameters';
import { KINDS } from '../../core/condition/profile';
import { OVERRIDE_KEYS, type OverrideKey } from '../../core/condition/section';
import { inputsSheetText } from '../../i18n/appendix/inputs';
import { parametersSheetText } from '../../i18n/appendix/parameters';
import { riskSheetText } from '../../i18n/appendix/risk';
import { parameterTerms } from '../../i18n/condition/parameters';
import { OVERRIDE_SYMBOLS, overrideNames } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { sheetText } from '../../i18n/common/sheet';
import { findText, foldText, isFilled, rowsFrom, spotAt, spotsRightOf, textAt, type Spot } from '../spot';
import { factKeyOf, ownWording } from '../vocabulary';
import type { AuditSheet } from '../workbook';

export interface OwnInputs {
  readonly kind: 'inputs';
  readonly at: Spot;
  readonly facts: ReadonlyMap<string, Spot>;
  readonly overrides: Readonly<Partial<Record<OverrideKey, Spot>>>;
  /** The state, the ratio and the count of errors at the top of the sheet. */
  readonly summary: readonly Spot[];
}

export interface OwnParameters {
  readonly kind: 'parameters';
  readonly at: Spot;
  readonly values: Readonly<Partial<Record<ParameterKey, Spot>>>;
}

export interface OwnVerdict {
  readonly kind: 'verdict';
  readonly at: Spot;
  readonly ratio: Spot;
  readonly state: Spot;
  /** The decision, the other readings and the notes. */
  readonly rest: readonly Spot[];
}

const MAX_ROWS = 150;
/** The cells under a heading, in its column. */
const labelsUnder = ({ sheet, row, column }: Spot): Spot[] =>
  rowsFrom(row + 1, MAX_ROWS)
    .map((next) => spotAt(sheet, next, column))
    .filter(isFilled);
const beside = ({ sheet, row, column }: Spot, offset: number): Spot => spotAt(sheet, row, column + offset);
const matching = (labels: readonly Spot[], pattern: RegExp): Spot[] =>
  labels.filter((spot) => pattern.test(textAt(spot)));

export function findOwnInputs(sheet: AuditSheet): OwnInputs[] {
  return findText(
    sheet,
    ownWording(inputsSheetText, ({ title }) => title),
  ).flatMap((at) => {
    const labels = labelsUnder(at);
    const [errors] = matching(
      labels,
      ownWording(sheetText, ({ errorCount }) => errorCount),
    );
    const [from] = matching(
      labels,
      ownWording(inputsSheetText, ({ facts }) => facts),
    );
    const [to] = matching(
      labels,
      ownWording(inputsSheetText, ({ overrides }) => overrides),
    );
    if (!errors || !from || !to) return [];

    const factLabels = labels.filter(({ row }) => row > from.row && row < to.row);
    const facts = new Map(factLabels.map((label) => [factKeyOf(textAt(label), true) ?? '', beside(label, 1)]));
    const overrides: Partial<Record<OverrideKey, Spot>> = {};
    for (const key of OVERRIDE_KEYS) {
      const [label] = matching(
        labels,
        ownWording(overrideNames, (names) => `${OVERRIDE_SYMBOLS[key]} — ${names[key]}`),
      );
      if (label && isFilled(beside(label, 1))) overrides[key] = beside(label, 1);
    }
    const summary = [
      ...matching(
        labels,
        ownWording(inputsSheetText, ({ state }) => state),
      ),
      ...matching(
        labels,
        ownWording(riskSheetText, ({ ratio }) => ratio),
      ),
      errors,
    ].map((label) => beside(label, 1));
    return [{ kind: 'inputs', at, facts, overrides, summary }];
  });
}

const PARAMETER_BY_NAME = new Map(
  LANGS.flatMap((lang) =>
    KINDS.flatMap((kind) =>
      PARAMETER_KEYS.map((key) => [foldText(parameterTerms(key, kind, lang).name), key] as const),
    ),
  ),
);
/** A parameter's row is its name, its symbol, then its value. */
const VALUE_OFFSET = 2;

export function findOwnParameters(sheet: AuditSheet): OwnParameters[] {
  return findText(
    sheet,
    ownWording(parametersSheetText, ({ basis }) => basis),
  ).map((at) => {
    const values: Partial<Record<ParameterKey, Spot>> = {};
    for (const label of labelsUnder(at)) {
      const key = PARAMETER_BY_NAME.get(textAt(label));
      if (key) values[key] ??= beside(label, VALUE_OFFSET);
    }
    return { kind: 'parameters', at, values };
  });
}

export function findOwnVerdicts(sheet: AuditSheet): OwnVerdict[] {
  return findText(
    sheet,
    ownWording(riskSheetText, ({ verdict }) => verdict),
  ).flatMap((at) => {
    const labels = labelsUnder(at);
    const [ratioLabel] = matching(
      labels,
      ownWording(riskSheetText, ({ ratio }) => ratio),
    );
    const [ratio] = ratioLabel ? spotsRightOf(ratioLabel) : [];
    const [notes] = matching(
      labels,
      ownWording(riskSheetText, (text) => text.notes),
    );
    if (!ratio || !notes) return [];
    const titles = [riskSheetText.ru, riskSheetText.en]
      .flatMap((text) => [text.scenario, text.scenariosHeading])
      .map(foldText);
    const lines = labels.filter(
      (label) => label.row > ratio.row + 1 && label !== notes && !titles.includes(textAt(label)),
    );
    // A note that does not apply is an empty formula, so a cleared one is looked for by its place.
    const rest = lines.flatMap((label) => {
      const isNote =
        label.row > notes.row &&
        label.row - notes.row === lines.filter(({ row }) => row > notes.row).indexOf(label) + 1;
      return label.row < notes.row
        ? spotsRightOf(label).filter((spot) => !/^[A-Z]+=/.test(String(spot.cell?.value)))
        : isNote
          ? [spotAt(sheet, label.row, ratio.column)]
          : [];
    });
    return [{ kind: 'verdict', at, ratio, state: spotAt(sheet, ratio.row + 1, ratio.column), rest }];
  });
}
