/** The flags that choose which sections get an Act. */
import { STATES, type State } from '../../core/condition/state';
import { FIRST_YEAR, LAST_YEAR } from '../../core/dates';
import { idKey } from '../../core/ids';
import type { Limits } from '../../core/limits';
import { unscoredIn } from '../../core/records/unscored';
import { Refusal } from '../../core/refusal';
import { divisionsOf, filterSections, type Signable } from '../../hosts/packages/filter';
import { actsHelp, actsText } from '../../i18n/acts/command';
import { stateNames } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { LANGS, type Lang } from '../../i18n/language';
import { fold } from '../../input/cells';
import { problemOf, type Register } from '../../input/read-register';
import { type RegisterRow } from '../../input/section-reader';
import type { NetworkStudy } from '../../study/study';
import { chooseSection, refusalOf } from '../choose-section';
import type { ValuesOf } from '../command';
import * as flag from '../flags';

const YEAR: Limits = { min: FIRST_YEAR, max: LAST_YEAR, whole: true };

/** By its key, or by its name in either language. */
function readState(key: string, typed: string): State {
  const namesOf = (state: State): string[] => [state, ...LANGS.map((lang) => stateNames[lang][state])];
  const state = STATES.find((candidate) => namesOf(candidate).map(fold).includes(fold(typed)));
  if (!state) throw new Refusal({ code: 'not-a-choice', key, value: typed.trim(), choices: STATES });
  return state;
}

export const choiceFlags = {
  id: flag.text('IDS', actsHelp.id),
  unscored: flag.toggle(actsHelp.unscored),
  division: flag.text('NAME', actsHelp.division),
  state: flag.valued('STATES', actsHelp.state, (name, given) => given.split(/[,;]/).map((one) => readState(name, one))),
  due: flag.number('YEAR', actsHelp.due, YEAR),
  dueBy: flag.number('YEAR', actsHelp.dueBy, YEAR),
};

/** The rows that the ids name. A list is split at commas and semicolons, unless it is itself an id. */
function namedRows(register: Register, typed: string): Set<RegisterRow> {
  const isId = register.rows.some(({ section }) => idKey(section.id) === idKey(typed));
  return new Set((isId ? [typed] : typed.split(/[,;]/)).map((id) => chooseSection(register, { id: id.trim() })));
}

/** A division that no section has is refused with the list of those there are, since it is most likely mistyped. */
export function chosenSections(
  { register, network }: NetworkStudy,
  { id, unscored, division, state, due, dueBy }: ValuesOf<typeof choiceFlags>,
  lang: Lang,
): Signable<RegisterRow>[] {
  const named = id === undefined ? undefined : namedRows(register, id);
  const blank = named || unscored ? unscoredIn(network) : [];
  const refused = network.refused.filter((one) => named?.has(one.source) && !blank.includes(one));
  if (refused.length > 0) throw refusalOf(refused.map(({ source, problem }) => problemOf(source, problem)));
  const sections = [...network.sections, ...blank]
    .filter(({ source }) => named?.has(source) ?? true)
    .sort((a, b) => register.inOrder(a.source, b.source));
  if (division !== undefined && sections.length > 0 && filterSections(sections, { division }).length === 0) {
    const choices = divisionsOf(sections).map((name) => quoteValue(name, lang));
    if (choices.length === 0) throw new UserError((reader) => actsText[reader].noDivisions);
    throw new Refusal({ code: 'not-a-choice', key: '--division', value: division, choices });
  }
  return filterSections(sections, { division, states: state, dueIn: due, dueBy });
}
