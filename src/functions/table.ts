import { riskFunctions } from './condition/risk';
import { scoreFunctions } from './condition/score';
import { steelFunctions } from './condition/steel';
import { verdictFunctions } from './condition/verdict';
import type { FunctionDefinition } from './define';
import { forecastFunctions } from './forecast';
import { lifeFunctions } from './life';
import { overhaulFunctions } from './overhaul';
import { registerFunctions } from './register';
import { trunkFunctions } from './trunk';

/** Every GASRISK function, under the headings of the reference. */
export const FUNCTION_GROUPS: Readonly<
  Record<'formulas' | 'shortCuts' | 'forecast' | 'life' | 'trunk', readonly FunctionDefinition[]>
> = {
  formulas: [...scoreFunctions, ...riskFunctions, ...verdictFunctions],
  shortCuts: [...steelFunctions, ...registerFunctions],
  forecast: forecastFunctions,
  life: [...lifeFunctions, ...overhaulFunctions],
  trunk: trunkFunctions,
};

export const FUNCTIONS: readonly FunctionDefinition[] = Object.values(FUNCTION_GROUPS).flat();
