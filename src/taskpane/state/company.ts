/** The one set of company settings, which typing a price, loading a template and editing a commission all change. */
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import * as v from 'valibot';
import { localDate } from '../../core/dates';
import type { Lang } from '../../i18n/language';
import { settingsPageText } from '../../i18n/settings/pane';
import {
  DEFAULT_SETTINGS,
  PARAMETER_FILE_VERSION,
  withoutActMarks,
  type CompanySettings,
} from '../../input/settings/company-settings';
import { basisOf, differences } from '../../input/settings/differences';
import { parametersFromJson, parametersToJson } from '../../input/settings/json';
import { attempt } from '../attempt';
import { ENTRIES, without, type Entry } from './entries';
import { FORMAT_1_ACTS, settingsOfFormat1 } from './format-1';
import { useStored, type Format, type Store, type Undoable } from './store';
import { isSame, merge } from './merge';
import { checked, valuesIn, withTyped, type Part, type Typing } from './typing';

const MARKS = v.object({ number: v.optional(v.string()), confirmed: v.optional(v.boolean()) });
const RECORD = v.object({
  settings: v.unknown(),
  wrong: v.record(v.string(), ENTRIES),
  /** The file or workbook that the settings came from. */
  source: v.optional(v.string()),
  /** The day on which a price or parameter was last typed over them. */
  edited: v.optional(v.string()),
  /** The first number and the confirmation that the source gave its Acts, and the basis that it confirmed. */
  marks: v.optional(v.object({ basis: v.string(), act: MARKS, divisions: v.record(v.string(), MARKS) })),
});

type CompanyRecord = Omit<v.InferOutput<typeof RECORD>, keyof Typing> & Typing;

function loaded(file: CompanySettings, source?: string): CompanyRecord {
  const marks = v.parse(RECORD.entries.marks, { ...file, basis: basisOf(file) });
  return { settings: withoutActMarks(file), wrong: {}, source, marks };
}

const COMPANY: Format<CompanyRecord> = {
  key: 'company',
  version: PARAMETER_FILE_VERSION,
  initial: { settings: DEFAULT_SETTINGS, wrong: {} },
  read: (stored) => {
    const record = v.parse(RECORD, stored);
    return { ...record, settings: parametersFromJson(record.settings) };
  },
  write: (record) => ({ ...record, settings: parametersToJson(record.settings) }),
  former: { key: FORMAT_1_ACTS, read: (record) => loaded(settingsOfFormat1(record)) },
};

type Edit = (settings: CompanySettings) => CompanySettings;

export interface Company extends CompanyRecord {
  /** `edit` is given the latest settings of any window. Throws, and changes nothing, if a file could not hold the result. */
  change(edit: Edit): void;
  /** As `change`, for what erases: it shows `message` and the changes, with a way back. Wrong entries in `parts` go too. */
  erase(edit: Edit, message: string, parts?: readonly string[]): void;
  /** Takes the settings of a file or workbook, or with no name the built-in ones. It shows the changes, with a way back. */
  replace(next: CompanySettings, sourceName?: string): void;
  /** Takes what a parameter's field now holds, right or wrong. */
  type(part: Part, key: string, entry: Entry): void;
}

export function useCompany(store: Store, offerUndo: (step: Undoable) => void, lang: Lang): Company {
  const [record, kept] = useStored(store, COMPANY);
  // What the field with the focus held before it was typed in. Deleting 4647 digit by digit must not leave a price of 4.
  const untouched = useRef<{ field: string; value: Entry | undefined }>(undefined);
  useLayoutEffect(() => window.addEventListener('focusout', () => (untouched.current = undefined)), []);

  return useMemo(() => {
    const text = settingsPageText[lang];
    const dated = (before: CompanyRecord, after: CompanyRecord): CompanyRecord =>
      before.settings.profiles === after.settings.profiles ? after : { ...after, edited: localDate(new Date()) };
    const edited = (now: CompanyRecord, edit: Edit): CompanyRecord =>
      dated(now, { ...now, settings: checked(edit(now.settings)) });
    const undoably = (edit: (now: CompanyRecord) => CompanyRecord, message: string): void => {
      kept.refresh();
      const before = kept.value;
      // Merged into what it replaces, so that the parts that stay the same are not computed again.
      kept.change((now) => merge(now, now, edit(now)));
      const after = kept.value;
      if (isSame(before, after)) return;
      const changes = differences(before.settings, after.settings).map((change) => change.line(lang));
      const undo = (): void =>
        kept.change((now) => {
          const merged = merge(after, now, before);
          // What has been typed since stays, unless it does not fit with what comes back.
          return attempt(() => checked(merged.settings)).error ? before : merged;
        });
      offerUndo({ message, changes, undo });
    };
    return {
      ...record,
      change: (edit) => kept.change((now) => edited(now, edit)),
      erase: (edit, message, parts = []) =>
        undoably((now) => ({ ...edited(now, edit), wrong: without(now.wrong, parts) }), message),
      replace: (next, source) =>
        undoably(() => loaded(checked(next), source), source === undefined ? text.unloaded : text.loaded(source)),
      type: (part, key, entry) =>
        kept.change((now) => {
          const field = `${part}.${key}`;
          if (untouched.current?.field !== field)
            untouched.current = { field, value: valuesIn(now.settings, part)[key] };
          return dated(now, { ...now, ...withTyped(now, part, key, entry, untouched.current.value) });
        }),
    };
  }, [record, kept, lang]);
}
