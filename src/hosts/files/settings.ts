/** The parameter file and the column mapping, from files. */
import { visit, type JSONVisitor } from 'jsonc-parser';
import { quoteValue } from '../../i18n/format';
import { fileText } from '../../i18n/input/files';
import type { Message } from '../../i18n/language';
import { DEFAULT_SETTINGS } from '../../input/settings/company-settings';
import { within } from '../../input/settings/checks';
import { fileOfJson } from '../../input/settings/json';
import { requireSettingsIn } from '../../input/settings/in-workbook';
import { fileOfSheets, withFile, type SettingsFile } from '../../input/settings/settings-file';
import { parseColumnMapping, type ColumnMapping } from '../../input/table/mapping';
import { formatOf, readText } from './format';
import { openGrids } from './grids';
import { fileError, MAX_JSON_BYTES, MEGABYTE } from './limits';
import type { FileSource } from './source';
async function readJson(source: FileSource): Promise<unknown> {
  if (source.size > MAX_JSON_BYTES) throw fileError(source.name, (text) => text.tooLarge(MAX_JSON_BYTES / MEGABYTE));
  const json = await readText(source);
  const objects: Set<string>[] = [];
  let [value, faultyLine, repeated]: [unknown?, number?, string?] = [];
  // `JSON.parse` tells the place of a mistake in each browser's own words, and keeps the last of two equal keys.
  const visitor: JSONVisitor = {
    onError: (_code, _offset, _length, line) => (faultyLine ??= line + 1),
    onObjectBegin: () => void objects.unshift(new Set()),
    onObjectEnd: () => objects.shift(),
    onObjectProperty: (key) => (objects[0]?.has(key) ? (repeated ??= JSON.stringify(key)) : objects[0]?.add(key)),
  };
  try {
    visit(json, visitor, { disallowComments: true });
    value = JSON.parse(json);
  } catch {
    // A workbook whose first bytes are lost passes for a text.
    const isWorkbook = /\.(xls.?|ods)$/i.test(source.name);
    throw fileError(source.name, (text) => (isWorkbook ? text.damaged : text.notJson(faultyLine)));
  }
  if (repeated) throw fileError(source.name, (text) => text.repeatedKey(repeated ?? ''));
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
