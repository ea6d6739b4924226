import * as v from 'valibot';
import { LANGS } from '../../i18n/language';
import { FORMULA_STYLES } from '../../sheets/model/model';
import type { Format } from '../state/kept';

export const THEMES = ['auto', 'light', 'dark'] as const;

const schema = v.object({
  /** Until one is chosen, the language follows Office or the browser. */
  lang: v.fallback(v.optional(v.picklist(LANGS)), undefined),
  theme: v.fallback(v.picklist(THEMES), 'auto'),
  style: v.fallback(v.picklist(FORMULA_STYLES), 'addin'),
});

export type Settings = v.InferOutput<typeof schema>;

export const SETTINGS: Format<Settings> = {
  key: 'settings',
  version: 1,
  initial: v.parse(schema, {}),
  read: (record) => v.parse(schema, record),
  write: (settings) => settings,
};
