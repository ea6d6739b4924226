import { formatNumber } from '../i18n/format';
import { allowedText } from '../i18n/common/function-arguments';
import type { Lang } from '../i18n/language';
import type { Cell, FunctionDefinition } from './define';
import { FUNCTIONS } from './table';

export function showCell(cell: Cell, lang: Lang): string {
  if (typeof cell === 'boolean') return allowedText[lang][cell ? 'yes' : 'no'];
  return typeof cell === 'number' ? formatNumber(cell, lang) : cell;
}

export const sentence = (text: string): string => (text.endsWith('.') ? text : `${text}.`);

function describe({ id, help, args, returns }: FunctionDefinition, lang: Lang): object {
  return {
    id,
    // Names are never translated: a formula written through the API would become #NAME?.
    name: id,
    description: sentence(help[lang].summary),
    parameters: args.map(([name, { isRange, isOptional, fallback }]) => ({
      name,
      description:
        sentence(help[lang].args[name] ?? name) +
        (fallback === undefined ? '' : ` ${allowedText[lang].byDefault(showCell(fallback, lang))}`),
      // With a narrower type Excel would convert or refuse the value itself, and say nothing of why.
      type: 'any',
      dimensionality: isRange ? 'matrix' : 'scalar',
      ...(isOptional && { optional: true }),
    })),
    result:
      returns === 'matrix'
        ? { type: 'any', dimensionality: 'matrix' }
        : { type: returns === 'text' ? 'string' : 'number', dimensionality: 'scalar' },
  };
}

/** The content of functions.json in one language. */
export function metadataOf(lang: Lang): object {
  return { allowErrorForDataTypeAny: true, functions: FUNCTIONS.map((definition) => describe(definition, lang)) };
}
