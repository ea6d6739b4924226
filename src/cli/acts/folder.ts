import fs from 'node:fs';
import path from 'node:path';
import { actNumberIn } from '../../hosts/packages/file-names';
import type { SigningPackage } from '../../hosts/packages/packages';
import { actsHelp, actsText } from '../../i18n/acts/command';
import { UserError } from '../../i18n/errors';
import type { Files } from '../files';
import * as flag from '../flags';

/** A folder to write to, which need not exist yet. */
export const folderFlag = flag.required(
  flag.valued('DIR', actsHelp.out, (_, given) => {
    const isFile = fs.existsSync(given) && !fs.statSync(given).isDirectory();
    if (isFile) throw new UserError((lang) => actsText[lang].notAFolder(given));
    return given;
  }),
);

/** Two runs into one folder, say for two divisions, would otherwise give two Acts the same number. */
function checkNumbersFree(folder: string, packages: readonly SigningPackage[]): void {
  const wanted = new Set(packages.map(({ number }) => number));
  const present = (fs.existsSync(folder) ? fs.readdirSync(folder) : []).sort();
  const numberIn = (name: string): number => actNumberIn(name.normalize('NFC')) ?? 0;
  const clash = present.find((name) => wanted.has(numberIn(name)));
  if (clash === undefined) return;
  const last = present.reduce((highest, name) => Math.max(highest, numberIn(name)), 0);
  throw new UserError((lang) => actsText[lang].numberTaken(clash, last + 1));
}

/** Refuses the whole set before its first file is written. */
export function checkFolder(folder: string, packages: readonly SigningPackage[], files: Files, force: boolean): void {
  for (const { names } of packages) {
    for (const name of [names.act, names.appendix]) files.checkOutput(path.join(folder, name));
  }
  if (!force) checkNumbersFree(folder, packages);
}
