/** The company's prices and parameters as they apply to the section, and the values that the section has of its own. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PARAMETER_KEYS, PRICE_KEYS, type ParameterKey } from '../../../core/condition/parameters';
import { isOffScale } from '../../../core/condition/plausibility';
import type { Profile } from '../../../core/condition/profile';
import type { IsoDate } from '../../../core/dates';
import { sectionText } from '../../../i18n/condition/pane';
import { doubtText, publishedPrice } from '../../../i18n/condition/notes';
import { describeError, UserError } from '../../../i18n/errors';
import { formatDate, formatNumber } from '../../../i18n/format';
import { isBlank } from '../../../input/cells';
import { checkPriceDate } from '../../../input/settings/checks';
import { attempt } from '../../attempt';
import { DateField } from '../../components/fields';
import { Fold, Hint } from '../../components/layout';
import { entryText, ParameterForm, useCompanyFields, type Remarks } from '../../components/parameter-form';
import { usePane } from '../../context';
import { readTypedDate } from '../../state/entries';
import { refusalAt, type Form } from './draft';

const OTHER_KEYS = PARAMETER_KEYS.filter((key) => !PRICE_KEYS.some((price) => price === key));

/** A date that cannot be the start of a longer one. */
const WHOLE_DATE = /^\s*(\d+\.\d+\.\d{4}|\d{4}-\d\d-\d\d)\s*$/;

/** The date that the section's Act gives its prices: its diameter's, or else the profile's. No half-typed one is taken. */
function PriceDateField({ form: { profile, band } }: { form: Form }): VNode {
  const { lang, company, asOf, date: day } = usePane();
  const read = (text: string): IsoDate | undefined =>
    isBlank(text) ? undefined : checkPriceDate(readTypedDate('', text), asOf, day.today);
  const [typed, setTyped] = useState<string>();
  const inForce = band?.date ?? profile.priceDate;
  const dated = (own: Profile, date: IsoDate | undefined): Profile =>
    band?.date
      ? { ...own, priceBands: own.priceBands.map((one) => (one.upTo === band.upTo ? { ...one, date } : one)) }
      : { ...own, priceDate: date };
  const take = (text: string): boolean => {
    const { value: date, error } = attempt(() => read(text));
    const { kind } = profile;
    if (!error && date !== inForce) {
      company.change((all) => ({ ...all, profiles: { ...all.profiles, [kind]: dated(all.profiles[kind], date) } }));
    }
    return !error;
  };
  const { error } = attempt(() => typed && read(typed));
  return (
    <DateField
      error={error instanceof UserError ? describeError(error, lang) : undefined}
      optional
      name="priceDate"
      label={sectionText[lang].priceDate}
      value={typed ?? (inForce ? formatDate(inForce, lang) : '')}
      onInput={(text) => {
        setTyped(text);
        if (WHOLE_DATE.test(text)) take(text);
      }}
      onBlur={() => typed !== undefined && take(typed) && setTyped(undefined)}
    />
  );
}

export function Parameters({ form }: { form: Form }): VNode {
  const { lang } = usePane();
  const text = sectionText[lang];
  const { draft, profile, band, reading, edit, replace } = form;
  const { kind } = profile;
  const inBand = (key: string): boolean => !!band && key in band.prices;
  const fields = useCompanyFields(kind, (key) => (band && inBand(key) ? `${kind}/${band.upTo}` : kind));
  const ownKeys = PARAMETER_KEYS.filter((key) => draft.parameters[key] !== undefined);
  const hintOn = (key: string): string | undefined => {
    if (draft.parameters[key] !== undefined) return text.shadowed(entryText(draft.parameters[key], lang));
    return band && inBand(key) ? text.bandPrice(formatNumber(band.upTo, lang)) : undefined;
  };
  const doubtOn = (key: string): Remarks => ({
    doubt: (value) => {
      const price = PRICE_KEYS.find((known) => known === key && isOffScale(known, value));
      return price && doubtText[lang].offScaleField(publishedPrice(price, lang));
    },
  });
  const remarks = (key: string): Remarks => ({
    ...doubtOn(key),
    hint: hintOn(key),
    error: refusalAt(key, reading, lang),
  });
  const fold = (title: string, keys: readonly ParameterKey[], extra?: VNode): VNode => {
    const changed = keys.filter((key) => key in fields.edits).length;
    return (
      <Fold title={title} badge={changed && text.changed(changed)}>
        <Hint>{text.companyHint}</Hint>
        {extra}
        <ParameterForm form={fields} keys={keys} remarks={remarks} />
      </Fold>
    );
  };
  return (
    <>
      {ownKeys.length > 0 && (
        <Fold title={text.own} badge={ownKeys.length} open={!draft.example}>
          <Hint>{draft.example ? text.exampleHint : text.ownHint}</Hint>
          <ParameterForm
            prefix="param."
            keys={ownKeys}
            resetLabel={text.dropOwn}
            remarks={doubtOn}
            form={{
              settings: fields.settings,
              base: { ...profile.parameters, ...band?.prices },
              edits: draft.parameters,
              set: (key, entry) => edit((all) => ({ ...all, parameters: { ...all.parameters, [key]: entry } })),
              reset: () => replace({ ...draft, parameters: {} }, text.ownDropped),
            }}
          />
        </Fold>
      )}
      {fold(text.prices, PRICE_KEYS, <PriceDateField key={kind} form={form} />)}
      {fold(text.parameters, OTHER_KEYS)}
    </>
  );
}
