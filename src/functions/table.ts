import type { FunctionDefinition } from './define';
import { lifeFunctions } from './life';
import { registerFunctions } from './register';
import { trunkFunctions } from './trunk';

/** Every GASRISK function, under the headings of the reference. */
export const FUNCTION_GROUPS = {
  register: registerFunctions,
  life: lifeFunctions,
  trunk: trunkFunctions,
} satisfies Record<string, readonly FunctionDefinition[]>;

export const FUNCTIONS: readonly FunctionDefinition[] =
  Object.values<readonly FunctionDefinition[]>(FUNCTION_GROUPS).flat();
