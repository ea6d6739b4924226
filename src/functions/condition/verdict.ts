/** STATE, DECISION and DUE. */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { STEEL_PARAMETERS, thresholdsOf, type Thresholds } from '../../core/condition/parameters';
import { KINDS } from '../../core/condition/profile';
import { checkDates, dueDate, termsOf } from '../../core/condition/schedule';
import { severityOf, stateOf, STATES, type State } from '../../core/condition/state';
import { toSerial } from '../../core/dates';
import { POSITIVE } from '../../core/limits';
import { itemAt } from '../../core/lists';
import { checkAscending, Refusal } from '../../core/refusal';
import { conditionHelp } from '../../i18n/condition/functions';
import { decisions, kindTerms, stateNames } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { readChoice } from '../../input/cells';
import * as arg from '../arguments';
import { functionsWith } from '../define';

const THRESHOLDS = thresholdsOf(STEEL_PARAMETERS);

const args = {
  rtc: arg.money(POSITIVE),
  rpr: arg.money(POSITIVE),
  lang: arg.lang,
  thresholds: arg.optional(arg.list(arg.number(POSITIVE), THRESHOLDS.length), [...THRESHOLDS]),
};
const exampleArgs = { rtc: 2_612_780.77, rpr: 2_635_786.03 };

function stateAt(rtc: number, rpr: number, thresholds: readonly number[]): State {
  checkAscending('thresholds', thresholds);
  return stateOf(rtc / rpr, thresholds as Thresholds);
}

const findKind = arg.byName(KINDS, (kind) => LANGS.map((lang) => kindTerms[lang][kind].name));
const dateIfKnown = arg.zeroIsBlank(arg.optional(arg.date));

const define = functionsWith(conditionHelp);

export const verdictFunctions = [
  define('STATE', {
    args,
    returns: 'text',
    example: { args: exampleArgs, result: 'Неработоспособное' },
    run: ({ rtc, rpr, lang, thresholds }) => stateNames[lang][stateAt(rtc, rpr, thresholds)],
  }),
  define('DECISION', {
    args: { ...args, texts: arg.optional(arg.list(arg.text, STATES.length)) },
    returns: 'text',
    example: { args: exampleArgs, result: decisions.ru.inoperable },
    run: ({ rtc, rpr, lang, thresholds, texts }) => {
      const state = stateAt(rtc, rpr, thresholds);
      return texts ? itemAt(texts, severityOf(state)) : decisions[lang][state];
    },
  }),
  define('DUE', {
    args: {
      kind: arg.scalar(
        (name, cell) => findKind(String(cell)) ?? readChoice(name, cell, KINDS),
        arg.choice(KINDS).allowed,
      ),
      commissioned: { ...dateIfKnown, isOptional: false },
      lastAssessed: dateIfKnown,
    },
    // 1 January 2025.
    example: { args: { kind: 'steel', commissioned: 1995 }, result: 45_658 },
    run: ({ kind, commissioned, lastAssessed }) => {
      checkDates({ commissioned, lastAssessed });
      const due = dueDate(termsOf(BUILT_IN_PROFILES[kind]), commissioned, lastAssessed);
      if (due === undefined) throw new Refusal({ code: 'not-a-date', key: 'commissioned', value: '' });
      return toSerial(due);
    },
  }),
];
