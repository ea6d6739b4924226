import type { Lang } from '../../i18n/language';
import type { Place } from './checks';
import { choiceRule, type InputRule } from './inputs';
import { STYLES } from './theme';

/** The items of drop-down lists, each list once, down one column. */
export class ChoiceLists {
  nextRow: number;
  private readonly rules = new Map<string, InputRule>();

  constructor(
    private readonly top: Place,
    private readonly lang: Lang,
  ) {
    this.nextRow = top.row;
  }

  readonly ruleFor = (choices: readonly string[]): InputRule => {
    const { sheet, column } = this.top;
    const key = JSON.stringify(choices);
    let rule = this.rules.get(key);
    if (!rule) {
      const list = sheet.at(this.nextRow, column, choices.length);
      choices.forEach((value, index) => sheet.put(list.row + index, column, { value, style: STYLES.listItem }));
      this.nextRow += choices.length + 1;
      this.rules.set(key, (rule = choiceRule(choices, list, this.lang)));
    }
    return rule;
  };
}
