/** A company's records in the command: their flags, and the questions that they raise. */
import { recordOf } from '../core/lists';
import type { Lang } from '../i18n/language';
import { recordCommandText, recordHelp } from '../i18n/records/command';
import type { RecordsOutcome } from '../input/records/outcome';
import { registerHeading } from '../input/register-columns';
import { PARAMETER_FILE_VERSION } from '../input/settings/company-settings';
import * as flag from './flags';

export const recordFlags = {
  log: flag.inputFile('FILE', recordHelp.log),
  logFrom: flag.date(recordHelp.logFrom),
  surveys: flag.inputFile('FILE', recordHelp.surveys),
  acts: flag.inputFile('FILE', recordHelp.acts),
  previous: flag.inputFile('WORKBOOK', recordHelp.previous),
};

const MAX_WORDINGS = 30;

/** Exactly what to put in which file; nothing where the records raise no question. */
export function questionLines(
  { lackedNorms, wordings }: RecordsOutcome,
  params: string | undefined,
  lang: Lang,
): string[] {
  if (lackedNorms.length + wordings.length === 0) return [];
  const text = recordCommandText[lang];
  const asked = (keys: readonly string[]): object | undefined =>
    keys.length > 0 ? recordOf(keys, () => '?') : undefined;
  const json = {
    version: params === undefined ? PARAMETER_FILE_VERSION : undefined,
    norms: asked(lackedNorms),
    events: asked(wordings.slice(0, MAX_WORDINGS).map(({ wording }) => wording)),
  };
  const norms = lackedNorms.map((key) => `${key} — ${registerHeading(key, lang)}`);
  return [
    params === undefined ? text.create('params.json') : text.addTo(params),
    JSON.stringify(json, null, 2),
    ...(json.norms ? [text.norms(norms.join('; '))] : []),
    ...(json.events ? [text.events] : []),
    text.inWorkbook,
  ];
}
