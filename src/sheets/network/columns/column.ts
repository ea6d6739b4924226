/** A column of the register is declared once: its heading, its value from `core`, and its formula. */
import type { Assessment } from '../../../core/condition/assess';
import type { ParameterKey } from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import type { Limits } from '../../../core/limits';
import type { LifeResult } from '../../../core/life/assess';
import type { SectionResult } from '../../../core/network/network';
import type { Lang } from '../../../i18n/language';
import { NO, NO_RESULT, YES, type InputRule } from '../../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../../common/theme';
import type { FactCells } from '../../condition/score';
import { f, spanAll, type Formula } from '../../model/formula';
import type { CellStyle, Ref, Value } from '../../model/model';
import { assumed } from '../given';
import { type Shape, type SheetRow, type Variant } from '../shape';
import type { ReferenceCells, Tables } from '../tables';
import type { BySection } from '../../records/by-section';
import type { ScoreCells } from '../../settings/profile';
import type { WorkingSheet } from './working-sheet';

/** Everything known of one row. It lives only while that row is written. */
export interface Entry {
  readonly rank: number;
  readonly result: SectionResult<SheetRow>;
  readonly assessment: Assessment;
  readonly life?: LifeResult;
}

export interface Setup {
  readonly shape: Shape;
  readonly tables: Tables;
  readonly working: WorkingSheet;
  /** Present where the company has records. */
  readonly bySection?: BySection;
  readonly lang: Lang;
}

export type Look = Pick<Column, 'width' | 'style' | 'isPlain'>;

export interface Column {
  readonly key: string;
  readonly heading: string;
  /** The heading holds a user's words, so nothing in it marks an index. */
  readonly isPlain?: boolean;
  readonly width: number;
  readonly style: CellStyle;
  readonly value: (entry: Entry) => Value;
  /** Undefined where the column does not apply to the row's variant, whose value must then be empty. */
  readonly formula?: (row: RowCells) => Formula | undefined;
  readonly input?: Input;
}

/** What makes a column an input. */
export interface Input {
  readonly label: string;
  /** Completes "allowed: …"; absent for free text. */
  readonly allowed?: string;
  readonly validation?: InputRule['validation'];
  /** Undefined where the row's variant does not read the column. */
  readonly check?: (cell: Ref, row: RowCells) => Check | undefined;
}

/** What one input of a row may hold. */
export interface Check {
  /** A number within limits, or one of at most four words. */
  readonly holds: Limits | readonly string[];
  readonly mayBeEmpty?: boolean;
  /** Each is TRUE for a wrong value. They are asked only once every input of the row `holds` what it should. */
  readonly faults?: readonly Formula[];
}

const SMALL_TEXT: CellStyle = { ...STYLES.label, size: 9 };
const RIGHT: CellStyle = { ...STYLES.number, align: 'right' };

/** The look of each sort of column. */
export const LOOKS = {
  flag: { width: 11, style: STYLES.number },
  score: { width: 11, style: formatted(decimals(4)) },
  rate: { width: 12, style: formatted(decimals(6)) },
  probability: { width: 11, style: formatted(FORMATS.scientific) },
  money: { width: 12, style: formatted(FORMATS.whole, RIGHT) },
  date: { width: 11, style: formatted(FORMATS.date) },
  state: { width: 19, style: STYLES.centered },
  text: { width: 30, style: SMALL_TEXT },
  /** Long text that does not make its row taller. */
  line: { width: 30, style: { ...SMALL_TEXT, wrap: false } },
} as const satisfies Record<string, Look>;

/** Only a workbook with unknown answers has formulas for them. */
export const answersOf = ({ hasUnknown }: Shape): string[] => [YES, NO, ...(hasUnknown ? [YES, NO].map(assumed) : [])];

/** The inputs that are answers, which stand side by side. */
export const answerKeys = ({ facts }: Shape): string[] =>
  facts.flatMap(({ key, type }) => (type === 'answer' ? key : []));

export const isChoice = ({ input }: Column): boolean => input?.validation?.rule.type === 'list';

/** Stands for a bound that a number does not have. */
export const ENDLESS = 1e300;

export const inputKey = (key: string): string => `[${key}]`;
export const inForceKey = (key: ParameterKey): string => `inForce.${key}`;

/** The handles from which the formulas of one variant's rows are made. */
export class RowCells implements FactCells {
  readonly profile: Profile;
  /** Both are absent for rows that bring their own scores. */
  readonly scores?: ScoreCells;
  readonly reference?: ReferenceCells;

  constructor(
    { profile, usesTables }: Variant,
    readonly setup: Setup,
    /** The cell of a column in the formula's own row, which is what lets the user sort the rows. */
    readonly cell: (key: string) => Ref,
  ) {
    this.profile = profile;
    this.scores = usesTables ? setup.tables.scores.get(profile) : undefined;
    this.reference = usesTables ? setup.tables.references.get(profile) : undefined;
  }

  input(key: string): Ref {
    return this.cell(inputKey(key));
  }

  get answers(): Ref {
    return spanAll(answerKeys(this.setup.shape).map((key) => this.input(key)));
  }

  /** Not rounded: the register's edges and thresholds allow for that. */
  number(key: string): Formula {
    return this.input(key);
  }

  isBlank(key: string): Formula {
    return f`ISBLANK(${this.input(key)})`;
  }

  /** Also true of an unknown answer that is assumed to be yes. */
  isYes(key: string): Formula {
    const cell = this.input(key);
    return this.setup.shape.hasUnknown ? f`RIGHT(${cell},${YES.length})=${YES}` : f`${cell}=${YES}`;
  }

  /** The parameter in force for the row. */
  parameter(key: ParameterKey): Ref {
    const { shape, tables } = this.setup;
    const general = tables.parameters.get(this.profile)?.[key];
    return general && !shape.rowParameters.includes(key) ? general : this.cell(inForceKey(key));
  }

  get thresholds(): [Ref, Ref, Ref] {
    return [this.parameter('ratioPartly'), this.parameter('ratioInoperable'), this.parameter('ratioLimit')];
  }

  /** The formula while the row's inputs and the parameters are sound. */
  guarded(formula: Formula): Formula {
    return f`IF(${this.cell('fault')}=0,${formula},${NO_RESULT})`;
  }

  /** The formula while the row has a state, which also takes a risk above zero. */
  judged(formula: Formula, otherwise: Formula | string = NO_RESULT): Formula {
    return f`IF(ISNUMBER(${this.cell('level')}),${formula},${otherwise})`;
  }
}

/** A step of the calculation, fixed at the build if it has no formula. A formula is bare: only what a row concludes is guarded. */
export function step(
  key: string,
  heading: string,
  look: Look,
  value: Column['value'],
  formula?: Column['formula'],
): Column {
  return { key, heading, ...look, value, formula };
}
