/** SheetJS takes the text of an .ods cell for empty where its format hides it, as `;;;` does with the keys of our tables. */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const HIDDEN_TEXT = /(\soffice:string-value="[^"<]+"[^<>]*>)<text:p\/>/g;
/** SheetJS passes over a number format's other conditions, and complains of each on the console. */
const UNREAD_CONDITION = /<style:map style:condition="value\(\)(?!&gt;=0")[^<>]*\/>/g;

export function withHiddenText(ods: Uint8Array): Uint8Array {
  const parts = unzipSync(ods);
  for (const name of ['content.xml', 'styles.xml']) {
    const part = parts[name];
    if (!part) continue;
    parts[name] = strToU8(strFromU8(part).replace(HIDDEN_TEXT, '$1<text:p></text:p>').replace(UNREAD_CONDITION, ''));
  }
  return zipSync(parts, { level: 0 });
}
