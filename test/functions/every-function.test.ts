/** What holds for every function of the table, checked on the built functions.js. */
import fc from 'fast-check';
import { isWithin } from '../../src/core/limits';
import { FUNCTIONS } from '../../src/functions/table';
import { call, CellError, loadFunctions } from '../support/functions';

const mapCells = (given, change) => (Array.isArray(given) ? given.map((row) => row.map(change)) : change(given));
const isSound = (cell) => typeof cell === 'string' || typeof cell === 'boolean' || Number.isFinite(cell);

/** A result that a sheet can show, or an error that tells the user something. */
function expectSound(result) {
  if (result instanceof CellError) {
    expect(['#VALUE!', '#N/A']).toContain(result.code);
    expect(result.message).toMatch(/\p{L}/u);
    expect(result.message).not.toMatch(/Непредвиденная|Unexpected|undefined|\[object/);
  } else if (Array.isArray(result)) {
    expect(new Set(result.map((row) => row.length)).size).toBe(1);
    expect(result.flat().filter((cell) => !isSound(cell))).toEqual([]);
  } else {
    expect([result].filter((cell) => !isSound(cell))).toEqual([]);
  }
}

function expectClose(found, expected, tolerance) {
  if (Array.isArray(expected)) {
    expect(found).toHaveLength(expected.length);
    expected.forEach((item, index) => expectClose(found[index], item, tolerance));
  } else if (typeof expected === 'number') {
    expect(found).toEqual(expect.any(Number));
    expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
  } else {
    expect(found).toBe(expected);
  }
}

function outside(limits) {
  const { min, above, max, below } = limits;
  const candidates = [min - 1, min - 1e-6, above, above - 1, max + 1, max * (1 + 1e-6), below, (min ?? above) + 1.5];
  return candidates.filter((value) => Number.isFinite(value) && !isWithin(value, limits));
}

describe.each(FUNCTIONS.map((definition) => [definition.id, definition] as const))('%s', (id, definition) => {
  const { args, example } = definition;
  const exampleArgs = args.map(([name]) => example.args[name]);
  const callWith = (index, given) => call(id, ...exampleArgs.with(index, given));
  const usual = () => call(id, ...exampleArgs);

  test('gives the result of its example', () => {
    expect(usual()).not.toBeInstanceOf(CellError);
    expectSound(usual());
    if (example.result !== undefined) expectClose(usual(), example.result, example.tolerance ?? 1e-6);
  });

  test('does not take the invocation object for an optional argument', () => {
    const given = exampleArgs.slice(0, exampleArgs.findLastIndex((value) => value !== undefined) + 1);
    expect(loadFunctions().wrappers.get(id)!(...given, { address: 'A1' })).toEqual(usual());
  });

  test('gives a result or a worded error for any cells', () => {
    const cell = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -2, max: 2200 }),
      fc.constantFrom(null, '', 0, 1, true, 'да', '1,5', 'текст', 1e308, 5e-324),
    );
    const change = fc.tuple(fc.nat(args.length - 1), cell, fc.nat());
    const property = fc.property(change, ([index, value, place]) => {
      const cells = Array.isArray(exampleArgs[index]) ? exampleArgs[index].flat().length : 1;
      let position = 0;
      expectSound(
        callWith(
          index,
          mapCells(exampleArgs[index], (old) => (position++ === place % cells ? value : old)),
        ),
      );
    });
    fc.assert(property, { seed: 211, numRuns: 120 });
  });

  describe.each(args.map(([name, argument], index) => [name, argument, index] as const))(
    '%s',
    (name, argument, index) => {
      const given = exampleArgs[index];
      const filledWith = (value) =>
        callWith(
          index,
          mapCells(given, () => value),
        );
      const expectRefused = (result) => {
        expect(result).toBeInstanceOf(CellError);
        expectSound(result);
        expect(result.code).toBe('#VALUE!');
        // A whole table is refused by its columns and rows, and not by the argument's name.
        if (id !== 'ASSESS') expect(result.message).toContain(name);
      };

      test('a blank is the default or an error, and 0 is never silently the default (office-js 4702)', () => {
        for (const blank of [null, '', ' ']) {
          if (argument.isOptional) expect(callWith(index, blank)).toEqual(callWith(index, undefined));
          else expectRefused(filledWith(blank));
          expect(JSON.stringify(filledWith(blank))).not.toMatch(/«\s*»/);
        }
        expectSound(filledWith(0));
        if (argument.fallback !== undefined && argument.limits && !isWithin(0, argument.limits)) {
          expectRefused(filledWith(0));
        }
      });

      if (given !== undefined || typeof argument.fallback === 'number') {
        test('a number typed as text is that number (office-js 1724)', () => {
          const typed = (cell) => (typeof cell === 'number' ? ` ${String(cell).replace('.', ',')}\u00A0` : cell);
          expect(callWith(index, mapCells(given ?? argument.fallback, typed))).toEqual(usual());
        });
      }

      test('a wrong type is a real error object that names the argument (office-js 5573)', () => {
        expectRefused(filledWith('абв'));
        expectRefused(filledWith({ type: 'Entity' }));
        if (argument.limits) expectRefused(filledWith(true));
      });

      test('an error in its cell is an error', () => {
        expectRefused(filledWith(new CellError('#DIV/0!')));
      });

      if (argument.limits && outside(argument.limits).length > 0) {
        test('a value out of range is refused with what is allowed', () => {
          for (const value of outside(argument.limits).filter((number) => number !== 0 || !argument.isOptional)) {
            const result = filledWith(value);
            expectRefused(result);
            // One cell in place of a whole range may be refused for its size first.
            if (given !== undefined || !argument.isRange) expect(result.message).toMatch(/допустимо: .*число/);
          }
        });
      }
    },
  );
});
