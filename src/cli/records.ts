/** The flags that give a company's records. */
import { recordHelp } from '../i18n/records/command';
import * as flag from './flags';

export const recordFlags = {
  files: { ...flag.repeated(flag.inputFile('FILE', recordHelp.files)), isRest: true },
  log: flag.repeated(flag.inputFile('FILE', recordHelp.log)),
  logFrom: flag.date(recordHelp.logFrom),
  surveys: flag.repeated(flag.inputFile('FILE', recordHelp.surveys)),
  acts: flag.repeated(flag.inputFile('FILE', recordHelp.acts)),
  questions: flag.outputFile('.json', recordHelp.questions),
  previous: flag.inputFile('WORKBOOK', recordHelp.previous),
};
