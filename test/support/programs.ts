import { IN_CI, PROGRAMS, findProgram, howToEnable } from '../../scripts/programs';

export type Program = keyof typeof PROGRAMS;
export { findProgram };

/** A suite that needs outside programs. Without one of them it is skipped by name, and in CI it fails. */
export function describeWith(programs: readonly Program[], name: string, body: () => void): void {
  const missing = programs.filter((program) => findProgram(program) === undefined);
  if (missing.length === 0) return describe(name, body);
  const reason = `needs ${missing.join(' and ')}: ${missing.map(howToEnable).join('; ')}`;
  describe(name, () => {
    (IN_CI ? test : test.skip)(reason, () => {
      throw new Error(`"${name}" ${reason}`);
    });
  });
}
