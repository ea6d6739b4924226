/** The template's tagged tables of input cells. */
import { FIRST_YEAR } from '../../core/dates';
import type { Limits } from '../../core/limits';
import type { ParameterSpec } from '../../core/parameters';
import type { Lang } from '../../i18n/language';
import { templateText } from '../../i18n/settings/template';
import { sheetText } from '../../i18n/common/sheet';
import { tagged, type BlockColumn } from '../../input/settings/columns';
import { addHeading, addRemark, caption, header } from '../common/blocks';
import { choiceRule, dateRule, inputCell, NO, numberRule, YES, yesNo, type InputRule } from '../common/inputs';
import { STYLES } from '../common/theme';
import type { CellStyle, Value } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';

const TEXT_INPUT: CellStyle = { ...STYLES.input, align: 'left' };

/** Makes input cells. Their drop-down lists go onto one sheet, in its last column, which is not printed. */
export class Inputs {
  private readonly lists = new Map<string, InputRule>();
  private nextListRow = 0;

  constructor(
    readonly lang: Lang,
    private readonly listSheet: Sheet,
  ) {}

  listRule(choices: readonly string[]): InputRule {
    const key = JSON.stringify(choices);
    let rule = this.lists.get(key);
    if (!rule) {
      const list = this.listSheet.at(this.nextListRow, this.listSheet.widths.length - 1, choices.length);
      choices.forEach((value, index) =>
        this.listSheet.put(list.row + index, list.column, { value, style: STYLES.listItem }),
      );
      this.nextListRow += choices.length + 1;
      this.lists.set(key, (rule = choiceRule(choices, list, this.lang)));
    }
    return rule;
  }

  /** A full date or a bare year. */
  get yearOrDate(): CellSpec['validation'] {
    const { allowed } = sheetText[this.lang];
    return {
      rule: { type: 'number', limits: { min: FIRST_YEAR } },
      message: allowed(templateText[this.lang].yearOrDate),
    };
  }

  text = (value?: string, columns = 1): CellSpec => ({ value: value ?? null, style: TEXT_INPUT, columns });
  free = (value?: Value): CellSpec => ({ value: value ?? null, style: STYLES.input });
  number = (value: number | undefined, limits: Limits): CellSpec =>
    inputCell(value ?? null, numberRule(limits, this.lang));
  choice = (value: string | undefined, choices: readonly string[]): CellSpec =>
    inputCell(value ?? null, this.listRule(choices));
  yesNo = (value?: boolean): CellSpec => this.choice(value === undefined ? undefined : yesNo(value), [YES, NO]);
  date = (date?: string): CellSpec => inputCell(date === undefined ? null : { date }, dateRule(this.lang));

  parameter(value: number | boolean | string | undefined, spec: ParameterSpec): CellSpec {
    if ('limits' in spec) return this.number(value as number | undefined, spec.limits);
    return 'choices' in spec ? this.choice(value as string, spec.choices) : this.yesNo(value as boolean | undefined);
  }
}

export interface BlockHeading {
  readonly tag: string;
  readonly title: string;
  readonly remark?: string;
}

export function addBlockHeading(sheet: Sheet, { tag, title, remark }: BlockHeading): void {
  addHeading(sheet, tagged(title, tag));
  if (remark) addRemark(sheet, remark);
}

export const headersOf = (columns: readonly BlockColumn[], lang: Lang): CellSpec[] =>
  columns.map(({ label }) => header(label(lang)));

/** A setting's name and key, which stand before its value. */
export const setting = (name: string, key: string): CellSpec[] => [caption(name), { value: key, style: STYLES.small }];

/** The items, then empty places: at least `spare` of them, and `total` rows in all. */
export function withSpare<Item>(items: readonly Item[], spare: number, total = 0): (Item | undefined)[] {
  return [...items, ...Array<undefined>(Math.max(spare, total - items.length)).fill(undefined)];
}
