import { Refusal } from '../../core/refusal';
import { FACTOR_CODES, type FactorCode } from '../../core/trunk/factors';

/** F11 as people type it: f11, F 11, F_11, F1.1, Ф11, F₁₁ or a bare 11, alone or before the factor's name. */
export function readFactorCode(key: string, cell: unknown): FactorCode {
  const text = String(cell ?? '').trim();
  const [, group, factor] = /^[fф]?[\s_]*(\d)[.,]?(\d)(?:[.:]?\s+\p{L}.*)?$/isu.exec(text.normalize('NFKC')) ?? [];
  const code = FACTOR_CODES.find((known) => known === `F${group}${factor}`);
  if (!code) throw new Refusal({ code: 'not-a-choice', key, value: text, choices: ['F11…F77'] });
  return code;
}
