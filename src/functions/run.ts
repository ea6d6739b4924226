import { Refusal } from '../core/refusal';
import { describeError, UserError } from '../i18n/errors';
import { argumentErrors } from '../i18n/common/function-arguments';
import { LANGS, type Lang } from '../i18n/language';
import type { Cell, FunctionDefinition, Matrix } from './define';
import { ErrorCell, unwrapped, withoutInvocation } from './given';

/** The function as Excel calls it: it reads and checks the arguments, and fails only with an error of Excel's own. */
export function wrapperOf(definition: FunctionDefinition): (...given: unknown[]) => Cell | Matrix {
  return (...all) => {
    const given = withoutInvocation(all);
    try {
      const values: Record<string, unknown> = {};
      definition.args.forEach(([name, argument], index) => (values[name] = argument.read(name, given[index])));
      return checkedResult(definition, definition.run(values));
    } catch (error) {
      throw cellError(error, languagesOf(definition, given));
    }
  };
}

/** Excel shows null in a matrix as 0 and does not check its numbers, so nothing of the kind may leave. */
function checkedResult({ args }: FunctionDefinition, result: Cell | Matrix): Cell | Matrix {
  const checked = (cell: Cell | undefined): Cell => {
    if (typeof cell !== 'number' || Number.isFinite(cell)) return cell ?? '';
    throw new UserError((lang) => argumentErrors[lang].notFinite(args.map(([name]) => name).join(', ')));
  };
  if (typeof result !== 'object') return checked(result);
  const width = result.reduce((widest, row) => Math.max(widest, row.length), 0);
  return result.map((row) => {
    const cells: Cell[] = [];
    for (let column = 0; column < width; column++) cells.push(checked(row[column]));
    return cells;
  });
}

/** A pure function cannot know its reader, so a message comes in both languages unless `lang` names one. */
function languagesOf({ args }: FunctionDefinition, given: readonly unknown[]): readonly Lang[] {
  const asked = unwrapped(given[args.findIndex(([name]) => name === 'lang')]);
  const named = LANGS.filter((lang) => typeof asked === 'string' && asked.trim().toLowerCase() === lang);
  return named.length > 0 ? named : LANGS;
}

function cellError(error: unknown, languages: readonly Lang[]): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const hasNoValue =
    (error instanceof Refusal && error.kind === 'no-answer') || (error instanceof ErrorCell && error.code === '#N/A');
  const message = languages.map((lang) => describeError(error, lang)).join(' | ');
  return new CustomFunctions.Error(hasNoValue ? notAvailable : invalidValue, message);
}
