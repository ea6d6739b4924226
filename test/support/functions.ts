import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { builtDist } from './built';

/** Stands for CustomFunctions.Error: what a function throws, and how an error cell reaches one. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message = '',
  ) {}
}

export const readMetadata = (file = 'functions.json') =>
  JSON.parse(fs.readFileSync(path.join(builtDist('functions'), file), 'utf8'));

type Wrapper = (...args: unknown[]) => unknown;
let loaded: { wrappers: Map<string, Wrapper>; declared: Map<string, any> } | undefined;

/** Runs the built functions.js where the only global is CustomFunctions, and keeps what it associated. */
export function loadFunctions() {
  if (loaded) return loaded;
  const wrappers = new Map<string, Wrapper>();
  const CustomFunctions = {
    associate: (id: string, wrapper: Wrapper) => wrappers.set(id, wrapper),
    Error: CellError,
    ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A' },
  };
  const context = Object.assign(vm.createContext(vm.constants.DONT_CONTEXTIFY), { CustomFunctions });
  vm.runInContext(fs.readFileSync(path.join(builtDist('functions'), 'functions.js'), 'utf8'), context);
  const declared = new Map<string, any>(readMetadata().functions.map((entry) => [entry.id, entry]));
  return (loaded = { wrappers, declared });
}

/**
 * Calls GASRISK.<id> as Excel does: an argument left out is null, a single value for a range is a range of one cell,
 * and an invocation object comes last. Returns the cell's value, which is a CellError where the function failed.
 */
export function call(id: string, ...args: unknown[]): any {
  const { wrappers, declared } = loadFunctions();
  const wrapper = wrappers.get(id);
  if (!wrapper) throw new Error(`No function ${id}`);
  const { parameters } = declared.get(id);
  const required = parameters.filter((parameter) => !parameter.optional).length;
  if (args.length < required || args.length > parameters.length) {
    throw new Error(`Excel would not accept ${id} with ${args.length} arguments`);
  }
  const passed = parameters.map(({ dimensionality }, index) => {
    const given = args[index];
    if (given === undefined) return null;
    return dimensionality === 'matrix' && !Array.isArray(given) ? [[given]] : given;
  });
  try {
    const result = wrapper(...passed, { functionName: id });
    // Arrays of the other context would fail a strict comparison.
    return Array.isArray(result) ? Array.from(result, (row: unknown[]) => [...row]) : result;
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

/** For `expect(call(…)).toEqual(cellError('#VALUE!', /length/))`. */
export const cellError = (code: '#VALUE!' | '#N/A', message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

export const column = (values: readonly unknown[]) => values.map((value) => [value]);
