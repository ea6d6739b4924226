import { caveatText } from '../../i18n/trunk/caveats';
import { studySheetText } from '../../i18n/trunk/sheets';
import { addRemark } from '../common/blocks';
import { STYLES } from '../common/theme';
import { f } from '../model/formula';
import { addWarningLine } from './cells';
import { mapTitle } from './map/draw';
import { isCutShort } from './map/legend';
import type { Shown } from './study-results';

export const PICTURE_ROWS = 28;

export function fillMapSheet({ sheet, study, guard, integrals, lang }: Shown, png: Uint8Array): void {
  const text = studySheetText[lang];
  addWarningLine(sheet, { value: '', formula: guard.verdict(f`IF(${integrals.gate.isMapStale},${text.staleMap},"")`) });
  sheet.pictures.push({ png, area: sheet.reserve(PICTURE_ROWS), description: mapTitle(study, lang) });
  // The picture has its own key, which cuts long names short.
  const key = study.buildings.map(({ name }, index) => `${index + 1} — ${name}`).join('; ');
  if (study.buildings.some(({ name }) => isCutShort(name))) sheet.addRow({ value: key, style: STYLES.paragraph });
  addRemark(sheet, `${text.mapIsFixed} ${caveatText[lang].screening}`);
}
