/** The sheet's name without its quotes, if there is one, and what follows it. */
export function splitSheet(reference: string): [sheet: string | undefined, rest: string] {
  const mark = reference.lastIndexOf('!');
  if (mark < 0) return [undefined, reference];
  const sheet = reference.slice(0, mark);
  return [sheet.startsWith("'") ? sheet.slice(1, -1).replace(/''/g, "'") : sheet, reference.slice(mark + 1)];
}
