/** The parameter file and the column mapping, from files. */
import { quoteValue } from '../../i18n/format';
import { fileText } from '../../i18n/input/files';
import type { Message } from '../../i18n/language';
import { DEFAULT_SETTINGS } from '../../input/settings/company-settings';
import { within } from '../../input/settings/checks';
import { fileOfJson } from '../../input/settings/json';
import { requireSettingsIn } from '../../input/settings/in-workbook';
import { fileOfSheets, withFile, type SettingsFile } from '../../input/settings/settings-file';
import { parseColumnMapping, type ColumnMapping } from '../../input/table/mapping';
import { formatOf } from './format';
import { openGrids } from './grids';
import { fileError, MAX_JSON_BYTES, MEGABYTE } from './limits';
import type { FileSource } from './source';
import { readText } from './text';

/** The characters that V8 quotes before an unexpected one. */
const QUOTED_BEFORE = 10;

/** `JSON.parse` keeps the last of two equal keys and says nothing. The text is known to be valid. */
function repeatedKey(json: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of json.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (key && colon) {
      const keys = open[open.length - 1];
      if (keys?.has(key)) return key;
      keys?.add(key);
    }
  }
  return undefined;
}

/** Browsers word the error in English, each in its own way: with a line, with a position, or with the text around it. */
function faultyLine(json: string, error: string): number | undefined {
  const [, line] = /line (\d+) column/.exec(error) ?? [];
  const [, position] = /position (\d+)/.exec(error) ?? [];
  const [, token = '', cut, around] = /token '(.+?)', (\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(error) ?? [];
  const at =
    around === undefined ? Number(position) : json.indexOf(around) + around.indexOf(token, cut ? QUOTED_BEFORE : 0);
  return line ? Number(line) : at >= 0 ? json.slice(0, at).split('\n').length : undefined;
}

async function readJson(source: FileSource): Promise<unknown> {
  if (source.size > MAX_JSON_BYTES) throw fileError(source.name, (text) => text.tooLarge(MAX_JSON_BYTES / MEGABYTE));
  const json = await readText(source);
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw fileError(source.name, (text) => text.notJson(faultyLine(json, String(error))));
  }
  const key = repeatedKey(json);
  if (key) throw fileError(source.name, (text) => text.repeatedKey(key));
  return value;
}

const placeOf =
  ({ name }: FileSource): Message =>
  (lang) =>
    fileText[lang].file(quoteValue(name, lang));

/** JSON, a template or a network workbook. */
export async function openParameterFile(source: FileSource): Promise<SettingsFile> {
  if ((await formatOf(source)) !== 'text') {
    const grids = await openGrids(source);
    return within(placeOf(source), () => fileOfSheets(requireSettingsIn(grids)));
  }
  const json = await readJson(source);
  return within(placeOf(source), () => {
    const file = fileOfJson(json);
    // It must hold together by itself too, whatever it is later merged into.
    withFile(DEFAULT_SETTINGS, file);
    return file;
  });
}

export async function openColumnMapping(source: FileSource): Promise<ColumnMapping> {
  await formatOf(source);
  const json = await readJson(source);
  return within(placeOf(source), () => parseColumnMapping(json));
}
