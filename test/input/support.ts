import { describeError } from '../../src/i18n/errors';
import { readRegisterSync } from '../../src/input/read-register';

/** One sound steel section, under the keys. */
export const FACTS = {
  ...{ length: 1.2, diameter: 133, wall: 5, pressure: 0.3, skp: 11, skpGrowth: false, pip: 10, pipGrowth: true },
  ...{ stray: false, corrosive: false, builtUp: false, crossings: false, zoneViolations: false },
  ...{ adhesionOk: true, resistanceOk: false, protectionOk: true, toughnessOk: true },
};

const asTyped = (value) => (typeof value === 'boolean' ? (value ? 'да' : 'нет') : value);
export const HEADER = ['id', ...Object.keys(FACTS)];
export const rowOf = (id, changes = {}) => [id, ...Object.values({ ...FACTS, ...changes }).map(asTyped)];

export const read = (cells, options = {}, grid = {}) => readRegisterSync([{ cells, ...grid }], options);

/** A register whose first column is `heading` with these cells, in place of the columns of `keys`. */
export function withColumn(keys: string | string[], heading: string, ...cells: unknown[]) {
  const isKept = (_, index) => ![keys].flat().includes(HEADER[index]);
  return [
    [heading, ...HEADER.filter(isKept)],
    ...cells.map((cell, index) => [cell, ...rowOf(`s${index}`).filter(isKept)]),
  ];
}

/** What the cell is read as under the heading: its value, or the message that refuses it. */
export function readAs(key: string, heading: string, cell: unknown, options = {}) {
  try {
    const { rows, problems } = read(withColumn(key, heading, cell), options);
    if (problems.length > 0) return problems[0].message('ru');
    const { section, life } = rows[0];
    return { ...section, ...section.facts, ...section.overrides, ...life }[key];
  } catch (error) {
    return describeError(error, 'ru');
  }
}

export const warningsOf = ({ reports }) => reports.flatMap(({ warnings }) => warnings.map((warning) => warning('ru')));
