import { KINDS } from '../core/condition/profile';
import { idKey } from '../core/ids';
import { choiceText } from '../i18n/appendix/command';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import type { Register } from '../input/read-register';
import type { RegisterRow } from '../input/section-reader';
import { describeRowProblem, type RowProblem } from '../input/table/problems';

interface SectionChoice {
  readonly id?: string;
  readonly row?: number;
}

interface Candidate {
  readonly id?: string;
  readonly row: number;
  readonly sheet?: string;
}

const EXAMPLES_SHOWN = 5;
const placeOf = ({ sheet, row }: Candidate): string => (sheet === undefined ? String(row) : `${sheet}!${row}`);
const candidateOf = ({ section, row, sheet }: RegisterRow): Candidate => ({ id: section.id, row, sheet });

export function refusalOf(problems: readonly RowProblem[]): UserError {
  return new UserError((lang) => problems.map((problem) => describeRowProblem(problem, lang)).join('\n'));
}

/** The one row that answers to the choice. A refused row counts too, so that its namesake is never taken for it. */
export function chooseSection({ rows, problems }: Register, choice: SectionChoice): RegisterRow {
  const matches = ({ id, row }: Candidate): boolean =>
    (choice.id === undefined || idKey(id ?? '') === idKey(choice.id)) && (choice.row ?? row) === row;
  const named = rows.filter((row) => matches(candidateOf(row)));
  // The sections of one pipeline differ in kind, and its id means the underground one.
  const byKind = KINDS.flatMap(
    (kind) => named.find(({ section }) => section.kind === kind && section.history?.logged) ?? [],
  );
  const found = byKind.length === named.length ? byKind.slice(0, 1) : named;
  const refused = problems.filter((problem) => !problem.kept && matches(problem));
  const places = [...new Set([...found, ...refused].map(placeOf))];
  const asked = Object.entries(choice)
    .flatMap(([key, value]) => (value === undefined ? [] : `--${key} ${value}`))
    .join(' ');

  if (places.length > 1) {
    const shown = places.slice(0, EXAMPLES_SHOWN).join(', ') + (places.length > EXAMPLES_SHOWN ? '…' : '');
    throw new UserError((lang) => choiceText[lang].ambiguous(asked, shown));
  }
  if (found[0]) return found[0];
  if (refused.length > 0) throw refusalOf(refused);
  const ids = [...rows.slice(0, EXAMPLES_SHOWN).map(candidateOf), ...problems].slice(0, EXAMPLES_SHOWN);
  throw new UserError((lang) =>
    choiceText[lang].notFound(asked, ids.map(({ id, row }) => quoteValue(id ?? row, lang)).join(', ')),
  );
}
