/** What the shell gives every page, and what a page tells the shell. */
import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import * as v from 'valibot';
import type { Profiles, Kind } from '../core/condition/profile';
import type { Work } from '../core/work';
import type { PlaceId } from '../i18n/common/pane';
import { LANGS, type Bilingual } from '../i18n/language';
import type { CompanySettings } from '../input/settings/company-settings';
import type { BookOptions } from '../sheets/model/book';
import { FORMULA_STYLES } from '../sheets/model/model';
import type { AsOf } from './state/as-of';
import type { Company } from './state/company';
import type { Format, Stores, Undoable } from './state/store';
import type { Workbook } from './workbook';

/** Where an address leads. A `part` is a request to the page, which keeps its own part in view. */
export interface Route {
  readonly place: PlaceId;
  readonly page: string;
  readonly part?: string;
}

export const THEMES = ['auto', 'light', 'dark'] as const;

const SETTINGS_SCHEMA = v.object({
  /** Until one is chosen, the language follows Office or the browser. */
  lang: v.fallback(v.optional(v.picklist(LANGS)), undefined),
  theme: v.fallback(v.picklist(THEMES), 'auto'),
  style: v.fallback(v.picklist(FORMULA_STYLES), 'addin'),
});

export type Settings = v.InferOutput<typeof SETTINGS_SCHEMA>;

export const SETTINGS: Format<Settings> = {
  key: 'settings',
  version: 1,
  initial: v.parse(SETTINGS_SCHEMA, {}),
  read: (record) => v.parse(SETTINGS_SCHEMA, record),
  write: (settings) => settings,
};

/** Long work. What it returns is shown as its outcome, and what it throws as the reason for its failure. */
export type Job = (work: Work) => Promise<string | void>;

/** What the shell gives every page. */
export interface Pane extends BookOptions {
  readonly workbook: Workbook;
  /** The id of the page in view. */
  readonly page: string;
  /** The last address that named a part; a new object each time. */
  readonly asked?: Route;
  readonly company: Company;
  /** Short for `company.settings.profiles`. */
  readonly profiles: Profiles;
  /** How `asOf` was chosen. */
  readonly date: AsOf;
  /** The pane's own: language, theme and style. */
  readonly settings: { readonly value: Settings; change(changes: Partial<Settings>): void };
  readonly stores: Stores;
  /** A job is running; no other starts meanwhile. */
  readonly busy: boolean;
  run(title: string, job: Job): Promise<void>;
  /** A place, a page, or a part of a page, such as `network/acts`. */
  open(address: string): void;
  /** Says that some of the user's data has been replaced or erased, and offers the way back. */
  offerUndo(step: Undoable): void;
  setPrices(page: string, prices: PagePrices | undefined): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);
/** Turns the view of a section to its calculation. */
export const ShowStepsContext = createContext((): void => void (window.location.hash = 'steps'));

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error('A page was drawn outside the shell');
  return pane;
}

export function useText<Text>(text: Bilingual<Text>): Text {
  return text[usePane().lang];
}

/** How the prices behind a page's results differ from the company's for steel. */
export interface PagePrices {
  /** Other settings than the company's, and the file or workbook that has them. */
  readonly settings?: CompanySettings;
  readonly source?: string;
  readonly kind?: Kind;
  /** The section has some prices of its own. */
  readonly own?: boolean;
}

/** Tells the shell's line whose prices a page uses. */
export function usePricesInForce(page: string, prices: PagePrices | undefined): void {
  const { setPrices } = usePane();
  useLayoutEffect(() => setPrices(page, prices), [page, prices?.settings, prices?.source, prices?.kind, prices?.own]);
}
