/** docs/functions.md, from the same table as the functions themselves. */
import type { Argument, Cell, FunctionDefinition, Matrix } from '../src/functions/define';
import { sentence, showCell } from '../src/functions/metadata';
import { FUNCTION_GROUPS } from '../src/functions/table';
import { formatNumber } from '../src/i18n/format';

const INTRODUCTION = `# Functions

<!-- Generated from src/functions by \`npm run docs\`. -->

Every function is in the namespace \`GASRISK\`, is pure, and has the same name in every language of Excel. Formulas are
shown as Russian Excel takes them, with \`;\` between arguments and a decimal comma. The functions need the add-in;
[compatibility.md](compatibility.md) says where it runs.

## Arguments and errors

- \`[x]\` may be left out, skipped (\`;;\`) or blank. Excel for Windows and Mac may pass a blank cell as 0, and 0 is checked
  as a value: it never selects a default. Only where 0 can have no meaning, as in a date, is it read as a blank.
- Yes or no is TRUE/FALSE, 1/0, да/нет or yes/no. A number typed as text, such as \`"1 234,5"\`, is read as a number.
- Dates are serials of the usual 1900 date system; a function cannot tell that a workbook uses the 1904 one.
- \`params\` is a range of two columns, key and value. Blank rows are skipped; an unknown or repeated key is an error.
- A wrong argument gives \`#VALUE!\`, with a message that names it and what is allowed. \`answers[3]\` in a message is the
  third cell of that range, and \`bands[2; 1]\` its second row and first column.
- A value that does not exist gives \`#N/A\` with the reason. An \`#N/A\` in an argument stays \`#N/A\`.
- Messages are in Russian, then in English. A function that is given \`lang\` uses that language alone.`;

const HEADINGS: Record<keyof typeof FUNCTION_GROUPS, string> = {
  formulas: 'Condition: one formula each',
  shortCuts: 'Condition: short cuts for your own table',
  life: 'Residual life and overhaul volume',
  trunk: 'Trunk pipelines',
};

const SHOWN_CELLS = 18;
const tableRow = (...cells: string[]): string => `| ${cells.map((cell) => cell.replace(/\|/g, '\\|')).join(' | ')} |`;
const anchorOf = (id: string): string => id.toLowerCase().replace(/\./g, '');
const isMatrix = (value: Cell | Matrix | undefined): value is Matrix => typeof value === 'object';

function literal(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'ИСТИНА' : 'ЛОЖЬ';
  return typeof cell === 'number' ? formatNumber(cell, 'ru') : `"${cell.replace(/"/g, '""')}"`;
}

function describeRange(rows: Matrix): string {
  const cells = rows.flat();
  if (cells.length > SHOWN_CELLS) return `${rows.length} rows of ${rows[0]?.length} cells`;
  const isList = rows.length === 1 || cells.length === rows.length;
  const lists = isList ? [cells] : rows;
  return lists.map((list) => `\`${list.map(literal).join('; ')}\``).join(' above ');
}

function exampleOf({ id, args, example }: FunctionDefinition): string {
  const given = args.map(([name]) => [name, example.args[name]] as const);
  const typed = given.map(([name, value]) => (isMatrix(value) ? name : value === undefined ? '' : literal(value)));
  const ranges = given.flatMap(([name, value]) => (isMatrix(value) ? `\`${name}\` holds ${describeRange(value)}` : []));
  const { result } = example;
  return [
    `Example: \`=GASRISK.${id}(${typed.join('; ').replace(/(; )+$/, '')})\``,
    result === undefined ? '' : ` gives ${isMatrix(result) ? describeRange(result) : `\`${literal(result)}\``}`,
    ranges.length > 0 ? `, where ${ranges.join(', and ')}.` : '.',
  ].join('');
}

function sectionOf(definition: FunctionDefinition): string {
  const { id, help, args } = definition;
  const rowOf = ([name, { allowed, fallback }]: readonly [string, Argument<unknown>]): string =>
    tableRow(`\`${name}\``, help.en.args[name] ?? '', allowed?.('en') ?? '', showCell(fallback ?? '', 'en'));
  return [
    `### ${id}`,
    `\`${id}(${args.map(([name, { isOptional }]) => (isOptional ? `[${name}]` : name)).join('; ')})\``,
    sentence(help.en.summary),
    [tableRow('Argument', 'Meaning', 'Allowed', 'Default'), '|---|---|---|---|', ...args.map(rowOf)].join('\n'),
    exampleOf(definition),
  ].join('\n\n');
}

export function functionReference(): string {
  const groups = Object.entries(FUNCTION_GROUPS).map(([key, definitions]) => [
    `## ${HEADINGS[key as keyof typeof HEADINGS]}`,
    definitions.map(({ id }) => `[${id}](#${anchorOf(id)})`).join(' · '),
    ...definitions.map(sectionOf),
  ]);
  return `${[INTRODUCTION, ...groups.flat()].join('\n\n')}\n`;
}
