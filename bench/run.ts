/** `npm run bench [name…]` runs bench/NAME.bench.ts, or all of them. Exit code 1: a target was missed; 2: no such name. */
import { readdirSync } from 'node:fs';
import { cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Bench, Target } from './contract';

const SUFFIX = '.bench.ts';

const shown = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

const isMet = (target: Target): boolean =>
  'atLeast' in target ? target.value >= target.atLeast : target.value <= target.atMost;

function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

/** Prints the benchmark's figures as Markdown, and says whether it met its targets. */
async function run(name: string): Promise<boolean> {
  console.log(`### ${name}\n`);
  const module: { default: Bench } = await import(pathToFileURL(join(__dirname, name + SUFFIX)).href);
  const { measurements, targets } = await module.default();
  printTable(
    ['Measured', 'Median', 'Runs'],
    measurements.map(({ name, value, unit, runs }) => [name, `${shown(value)} ${unit}`, String(runs)]),
  );
  if (targets.length === 0) return true;
  printTable(
    ['Target', 'Result', 'Limit', 'Verdict'],
    targets.map((target) => [
      target.name,
      `${shown(target.value)} ${target.unit}`,
      'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`,
      isMet(target) ? 'met' : 'MISSED',
    ]),
  );
  return targets.every(isMet);
}

async function main(wanted: readonly string[]): Promise<number> {
  const known = readdirSync(__dirname)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  const unknown = wanted.filter((name) => !known.includes(name));
  if (unknown.length > 0) {
    console.error(`No benchmark named ${unknown.join(', ')}. There are: ${known.join(', ')}.`);
    return 2;
  }
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${shown(totalmem() / 2 ** 30)} GB`;
  console.log(`${machine}, Node ${process.version}, load ${shown(loadavg()[0] ?? 0)} at the start\n`);
  const failed: string[] = [];
  for (const name of wanted.length > 0 ? wanted : known) {
    const passed = await run(name).catch((error: unknown) => console.error(error));
    if (!passed) failed.push(name);
  }
  console.log(failed.length > 0 ? `FAILED: ${failed.join(', ')}` : 'Every target is met.');
  return failed.length > 0 ? 1 : 0;
}

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
