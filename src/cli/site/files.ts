/** The add-in's static files, which the build puts beside the command. Office.js is never among them. */
import fs from 'node:fs';
import path from 'node:path';
import { siteText } from '../../i18n/site/command';
import { UserError } from '../../i18n/errors';
import { escapeMarkup, withOfficeJs } from './page';

export const BUILT_PORT = 3000;
/** The address that manifest.xml is written for. */
export const BUILT_URL = `https://localhost:${BUILT_PORT}`;
export const MANIFEST = 'manifest.xml';
export const PAGE = 'taskpane.html';
export const OFFLINE_PAGE = 'gasrisk-offline.html';

export const SITE_FILES = [
  MANIFEST,
  PAGE,
  OFFLINE_PAGE,
  'taskpane.js',
  'taskpane.css',
  'taskpane.licenses.txt',
  'functions.js',
  'functions.json',
  'functions.en.json',
  'functions.licenses.txt',
  ...[16, 32, 64, 80].map((size) => `assets/icon-${size}.png`),
];

export function builtPath(name: string): string {
  const file = path.join(__dirname, name);
  if (!fs.existsSync(file)) throw new UserError((lang) => siteText[lang].notBuilt(file));
  return file;
}

/** A file as it is to be served from `url`, which has no trailing slash. */
export function siteFile(name: string, url: string, officeJs?: string): string | Uint8Array {
  const content = fs.readFileSync(builtPath(name));
  if (name === MANIFEST) return content.toString().split(BUILT_URL).join(escapeMarkup(url));
  return name === PAGE && officeJs !== undefined ? withOfficeJs(content.toString(), officeJs) : content;
}
