import type { Plan } from '../../../core/trunk/plan';
import type { Study } from '../../../core/trunk/study';
import type { Lang } from '../../../i18n/language';
import { drawMap, PAGE_MAP } from './draw';

/** The map as a PNG for a report. The fonts are read only when a picture is first asked for. */
export async function mapPicture(study: Study, lang: Lang, plan?: Plan): Promise<Uint8Array> {
  const { pngOf } = await import(/* webpackMode: "eager" */ './png');
  return pngOf(drawMap(study, PAGE_MAP, lang, plan));
}
