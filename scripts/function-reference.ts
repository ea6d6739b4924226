/** The function reference, from the same table as the functions themselves. */
import type { Argument, Cell, FunctionDefinition, Matrix } from '../src/functions/define';
import { keysOf } from '../src/core/lists';
import { sentence, showCell } from '../src/functions/metadata';
import { FUNCTION_GROUPS } from '../src/functions/table';
import { formatNumber } from '../src/i18n/format';
import type { Bilingual, Lang } from '../src/i18n/language';
import { referenceText } from './function-reference-text';

export const REFERENCE_FILES: Bilingual<string> = { ru: 'docs/manual/functions.md', en: 'docs/functions.md' };

const SHOWN_CELLS = 18;
const tableRow = (...cells: string[]): string => `| ${cells.map((cell) => cell.replace(/\|/g, '\\|')).join(' | ')} |`;
const anchorOf = (id: string): string => id.toLowerCase().replace(/\./g, '');
const isMatrix = (value: Cell | Matrix | undefined): value is Matrix => typeof value === 'object';

function literal(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'ИСТИНА' : 'ЛОЖЬ';
  return typeof cell === 'number' ? formatNumber(cell, 'ru') : `"${cell.replace(/"/g, '""')}"`;
}

function describeRange(rows: Matrix, lang: Lang): string {
  const text = referenceText[lang];
  const cells = rows.flat();
  if (cells.length > SHOWN_CELLS) return text.size(rows.length, rows[0]?.length ?? 0);
  const isList = rows.length === 1 || cells.length === rows.length;
  const lists = isList ? [cells] : rows;
  return lists.map((list) => `\`${list.map(literal).join('; ')}\``).join(text.above);
}

function exampleOf({ id, args, example }: FunctionDefinition, lang: Lang): string {
  const text = referenceText[lang];
  const given = args.map(([name]) => [name, example.args[name]] as const);
  const typed = given.map(([name, value]) => (isMatrix(value) ? name : value === undefined ? '' : literal(value)));
  const ranges = given.flatMap(([name, value]) =>
    isMatrix(value) ? text.holds(`\`${name}\``, describeRange(value, lang)) : [],
  );
  const { result } = example;
  return [
    `${text.example}: \`=GASRISK.${id}(${typed.join('; ').replace(/(; )+$/, '')})\``,
    result === undefined
      ? ''
      : ` ${text.gives} ${isMatrix(result) ? describeRange(result, lang) : `\`${literal(result)}\``}`,
    ranges.length > 0 ? `${text.where(ranges)}.` : '.',
  ].join('');
}

function sectionOf(definition: FunctionDefinition, lang: Lang): string {
  const { id, help, args } = definition;
  const rowOf = ([name, { allowed, fallback }]: readonly [string, Argument<unknown>]): string =>
    tableRow(`\`${name}\``, help[lang].args[name] ?? '', allowed?.(lang) ?? '', showCell(fallback ?? '', lang));
  return [
    `### ${id}`,
    `\`${id}(${args.map(([name, { isOptional }]) => (isOptional ? `[${name}]` : name)).join('; ')})\``,
    sentence(help[lang].summary),
    [tableRow(...referenceText[lang].header), '|---|---|---|---|', ...args.map(rowOf)].join('\n'),
    exampleOf(definition, lang),
  ].join('\n\n');
}

export function functionReference(lang: Lang): string {
  const text = referenceText[lang];
  const groups = keysOf(FUNCTION_GROUPS).map((key) => [
    `## ${text.groups[key]}`,
    FUNCTION_GROUPS[key].map(({ id }) => `[${id}](#${anchorOf(id)})`).join(' · '),
    ...FUNCTION_GROUPS[key].map((definition) => sectionOf(definition, lang)),
  ]);
  return `${[text.introduction, ...groups.flat()].join('\n\n')}\n`;
}
