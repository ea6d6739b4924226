/** One section, typed into a form, with its verdict as one types. */
import type { ComponentChildren, VNode } from 'preact';
import { assessLife, SITE_KEYS, type LifeSection } from '../../../core/life/assess';
import type { LifeSettings } from '../../../core/life/parameters';
import { DAMAGE_KEYS, inputLimits, RATE_KEYS, type RateKey } from '../../../core/life/rates';
import { recordOf } from '../../../core/lists';
import { describeByName } from '../../../i18n/key-names';
import type { Lang } from '../../../i18n/language';
import { lifePageText } from '../../../i18n/life/pane';
import { lifeSheetText } from '../../../i18n/life/sheets';
import { lifeInputTerms } from '../../../i18n/life/terms';
import { readNumber } from '../../../input/cells';
import { lifeCalculation, lifeHeadline } from '../../../report/life';
import { headline } from '../../../report/model';
import { buildLife } from '../../../sheets/life';
import type { Book, BookOptions } from '../../../sheets/model/book';
import { attempt } from '../../attempt';
import { useBookCharts } from '../../components/book-charts';
import { NumberField, TextField, YesNoField, type Typed } from '../../components/fields';
import { Fold, Group, Row } from '../../components/layout';
import { entryText } from '../../components/parameter-form';
import { ReportView } from '../../components/report';
import { usePane } from '../../context';
import { ENTRIES } from '../../state/entries';
import { useWork } from '../../state/work';

/** What one mode of the page shows, and builds. */
export interface Mode {
  readonly view: ComponentChildren;
  /** None while there is no result to put on sheets. */
  readonly build?: (options: BookOptions) => Book;
  readonly fileName: string;
}

/** The fields, and the section once they are all filled in. Nothing is filled in beforehand: 0 is an answer. */
function useSectionForm(lang: Lang): { fields: VNode; section?: LifeSection } {
  const [text, labels] = [lifePageText[lang], lifeSheetText[lang]];
  const [form, setForm] = useWork('life.section', ENTRIES, {});
  const typed = (key: string): Typed => ({
    value: entryText(form[key], lang),
    onInput: (entry) => setForm({ ...form, [key]: entry }),
  });
  const answerTo = (key: string): boolean | undefined => (typeof form[key] === 'boolean' ? form[key] : undefined);
  const numberField = (key: RateKey, wording: 'name' | 'short'): VNode => {
    const { [wording]: label, unit } = lifeInputTerms(key, lang);
    return <NumberField key={key} name={key} label={label} unit={unit} limits={inputLimits(key)} {...typed(key)} />;
  };
  const fields = (
    <>
      <Group title={text.pipe}>
        <Row>{(['diameter', 'wall'] as const).map((key) => numberField(key, 'short'))}</Row>
        {SITE_KEYS.map((key) => (
          <YesNoField
            name={key}
            label={lifeInputTerms(key, lang).name}
            value={answerTo(key)}
            onChange={(answer) => setForm({ ...form, [key]: answer })}
          />
        ))}
      </Group>
      <Group title={text.damage}>{DAMAGE_KEYS.map((key) => numberField(key, 'name'))}</Group>
      <Fold title={text.names} badge={typed('id').value}>
        {(['id', 'place'] as const).map((key) => (
          <TextField name={key} label={labels[key]} {...typed(key)} />
        ))}
      </Fold>
    </>
  );
  const numbers = recordOf(RATE_KEYS, (key) => attempt(() => readNumber(key, form[key], inputLimits(key))).value);
  const given = { ...numbers, ...recordOf(SITE_KEYS, answerTo) };
  if (Object.values(given).includes(undefined)) return { fields };
  const named = recordOf(['id', 'place'], (key) => typed(key).value.trim() || undefined);
  return { fields, section: { ...given, ...named } as LifeSection };
}

export function useSectionMode(settings?: LifeSettings): Mode {
  const { lang } = usePane();
  const text = lifePageText[lang];
  const { fields, section } = useSectionForm(lang);
  const { value: result, error } = attempt(() => section && settings && assessLife(section, settings));
  const fileName = `${text.title} ${section?.id ?? ''}`.trim();
  const build: Mode['build'] = section && settings && result && ((options) => buildLife(section, settings, options));
  const chart = useBookCharts(build, [settings, result?.rate, result?.shape]);
  if (!settings || !result) {
    const why = error ? describeByName(error, lang) : settings ? text.incompleteHint : text.wrongParameters;
    return { view: [<ReportView of={headline('none', text.incomplete, why)} />, fields], fileName };
  }
  const view = [
    <ReportView of={lifeHeadline(result, settings.parameters, lang)} />,
    fields,
    <ReportView of={lifeCalculation(result, lang)} slots={{ chart }} />,
  ];
  return { view, fileName, build };
}
