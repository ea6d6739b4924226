import { joined } from '../../zip';
import { sheetParts } from '../long-sheets';
import { entriesOf, unpack } from '../zip-entries';
import { SheetMarks } from './marks';
import { odsMarks } from './ods';
import { textOfPart, XlsxMarks } from './xlsx';

/** For each sheet of an .xlsx or .ods file, in order. */
export function zipMarks(bytes: Uint8Array): SheetMarks[] {
  const entries = entriesOf(bytes);
  const content = entries.find(({ name }) => name === 'content.xml');
  if (content) return odsMarks(textOfPart(content));
  const reader = new XlsxMarks(entries);
  return sheetParts(entries).map((entry) => {
    const marks = new SheetMarks();
    if (entry) reader.read(joined([...unpack(entry)]), marks);
    return marks;
  });
}
