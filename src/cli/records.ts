/** The flags that give a company's records. */
import { recordHelp } from '../i18n/records/command';
import * as flag from './flags';

export const recordFlags = {
  log: flag.inputFile('FILE', recordHelp.log),
  logFrom: flag.date(recordHelp.logFrom),
  surveys: flag.inputFile('FILE', recordHelp.surveys),
  acts: flag.inputFile('FILE', recordHelp.acts),
  questions: flag.outputFile('.json', recordHelp.questions),
  previous: flag.inputFile('WORKBOOK', recordHelp.previous),
};
