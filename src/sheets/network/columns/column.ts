/** A column of the register is declared once: its heading, its value from `core`, and its formula. */
import type { Assessment } from '../../../core/condition/assess';
import type { ParameterKey } from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import type { LifeResult } from '../../../core/life/assess';
import type { SectionResult } from '../../../core/network/network';
import type { Lang } from '../../../i18n/language';
import { NO_RESULT, YES, type InputRule } from '../../common/inputs';
import type { LiveText } from '../../common/live-text';
import { decimals, FORMATS, formatted, STYLES } from '../../common/theme';
import { f, span, type Formula } from '../../model/formula';
import type { CellStyle, Ref, Value } from '../../model/model';
import { THRESHOLD_KEYS, type Shape, type SheetRow, type Variant } from '../shape';
import type { Tables } from '../tables';
import type { ReferenceCells } from '../tables/reference';
import type { ScoreCells } from '../tables/scores';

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
  readonly lang: Lang;
}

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
  readonly isValid?: (cell: Ref, row: RowCells) => Formula | undefined;
}

const SMALL_TEXT: CellStyle = { ...STYLES.label, size: 9 };
const RIGHT: CellStyle = { ...STYLES.number, align: 'right' };

/** The look of each sort of column. */
export const LOOKS = {
  flag: { width: 11, style: STYLES.number },
  score: { width: 11, style: formatted(decimals(4)) },
  rate: { width: 12, style: formatted(decimals(6)) },
  probability: { width: 11, style: formatted(FORMATS.scientific) },
  money: { width: 14, style: formatted(FORMATS.whole, RIGHT) },
  date: { width: 11, style: formatted(FORMATS.date) },
  state: { width: 19, style: STYLES.centered },
  text: { width: 30, style: SMALL_TEXT },
  /** Long text that does not make its row taller. */
  line: { width: 30, style: { ...SMALL_TEXT, wrap: false } },
} as const satisfies Record<string, Pick<Column, 'width' | 'style'>>;

/** A part of a column's sentence. It has no value of its own, since each row has another. */
export const live = (formula: Formula): LiveText => ({ value: '', formula });

export const inputKey = (key: string): string => `[${key}]`;
export const inForceKey = (key: ParameterKey): string => `inForce.${key}`;

/** The handles from which the formulas of one variant's rows are made. */
export class RowCells {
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

  /** Also true of an unknown answer that is assumed to be yes. */
  isYes(key: string): Formula {
    return f`RIGHT(${this.input(key)},${YES.length})=${YES}`;
  }

  /** The parameter in force for the row. */
  parameter(key: ParameterKey): Ref {
    const { shape, tables } = this.setup;
    const general = tables.parameters.get(this.profile)?.[key];
    return general && !shape.rowParameters.includes(key) ? general : this.cell(inForceKey(key));
  }

  get thresholds(): Ref {
    return span(this.parameter(THRESHOLD_KEYS[0]), this.parameter(THRESHOLD_KEYS[2]));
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

/** A computed column, which shows a dash while an input of its row is wrong. */
export function computed(
  key: string,
  heading: string,
  look: Pick<Column, 'width' | 'style' | 'isPlain'>,
  value: Column['value'],
  formula: (row: RowCells) => Formula | undefined,
): Column {
  const guarded = (row: RowCells): Formula | undefined => {
    const own = formula(row);
    return own && row.guarded(own);
  };
  return { key, heading, ...look, value, formula: guarded };
}
