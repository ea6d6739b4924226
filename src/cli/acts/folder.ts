import fs from 'node:fs';
import { actIn } from '../../hosts/packages/file-names';
import type { SigningPackage } from '../../hosts/packages/packages';
import { actsHelp, actsText } from '../../i18n/acts/command';
import { UserError } from '../../i18n/errors';
import { plainNumber } from '../../input/records/act-pattern';
import type { Journal } from '../../input/records/journal';
import * as flag from '../flags';

/** A folder to write to, which need not exist yet. */
export const folderFlag = flag.required(
  flag.valued('DIR', actsHelp.out, (_, given) => {
    const isFile = fs.existsSync(given) && !fs.statSync(given).isDirectory();
    if (isFile) throw new UserError((lang) => actsText[lang].notAFolder(given));
    return given;
  }),
);

/** Present while a run writes to the folder. */
export const LOCK_NAME = '.gasrisk-acts.lock';

/** No number may stand on two Acts of a folder, and no section may have two. An Act that is being replaced is neither. */
export function checkNoRivals(folder: string, packages: readonly SigningPackage[], journal: Journal): void {
  const names = new Set(packages.map(({ names }) => names.act));
  const wanted = [...names].flatMap((name) => actIn(name) ?? []);
  const [numbers, sections] = [
    new Set(wanted.map((act) => plainNumber(act.number))),
    new Set(wanted.map((act) => act.section)),
  ];
  const present = fs
    .readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const act = actIn(name);
      return act ? { ...act, name } : [];
    });
  const others = present.filter(({ name }) => !names.has(name.normalize('NFC')));
  const [first, ...more] = others.filter(({ section }) => sections.has(section));
  if (first) throw new UserError((lang) => actsText[lang].sectionTaken(first.name, more.length));
  const clash = others.find(({ number }) => numbers.has(plainNumber(number)));
  if (!clash) return;
  const last = present.reduce((highest, { number }) => Math.max(highest, journal.countOf(number) ?? 0), 0);
  throw new UserError((lang) => actsText[lang].numberTaken(clash.name, last + 1));
}

/** How many Acts of the folder the journal lacks. */
export function countOthers(folder: string, journal: Journal): number {
  return fs
    .readdirSync(folder)
    .flatMap((name) => actIn(name) ?? [])
    .filter(({ number }) => !journal.holderOf(number)).length;
}
