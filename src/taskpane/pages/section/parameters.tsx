/** The company's prices and parameters as they apply to the section, and the values that the section has of its own. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PARAMETER_KEYS, PRICE_KEYS, type ParameterKey } from '../../../core/condition/parameters';
import type { Kind } from '../../../core/condition/profile';
import type { IsoDate } from '../../../core/dates';
import { sectionText } from '../../../i18n/condition/pane';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { formatDate, formatNumber } from '../../../i18n/format';
import { isBlank } from '../../../input/cells';
import { attempt } from '../../attempt';
import { DateField } from '../../components/fields';
import { Fold, Hint } from '../../components/layout';
import { entryText, ParameterForm, useCompanyFields } from '../../components/parameter-form';
import { usePane } from '../../context';
import { readTypedDate } from '../../typed-date';
import { refusalAt, type Form } from './form';

const OTHER_KEYS = PARAMETER_KEYS.filter((key) => !PRICE_KEYS.some((price) => price === key));

/** The date changes when the field is left, so that no half-typed one gets on an Act. */
function PriceDateField({ kind }: { kind: Kind }): VNode {
  const { lang, company } = usePane();
  const [typed, setTyped] = useState<string>();
  const { priceDate } = company.settings.profiles[kind];
  const set = (date: IsoDate | undefined): void => {
    company.change((all) => ({
      ...all,
      profiles: { ...all.profiles, [kind]: { ...all.profiles[kind], priceDate: date } },
    }));
    setTyped(undefined);
  };
  return (
    <DateField
      optional
      name="priceDate"
      label={sectionText[lang].priceDate}
      value={typed ?? (priceDate ? formatDate(priceDate, lang) : '')}
      onInput={setTyped}
      onBlur={() => typed !== undefined && attempt(() => set(isBlank(typed) ? undefined : readTypedDate('', typed)))}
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
  const remark = (key: ParameterKey): string | undefined => {
    if (ownKeys.includes(key)) return text.shadowed(entryText(draft.parameters[key], lang));
    return band && inBand(key) ? text.bandPrice(formatNumber(band.upTo, lang)) : undefined;
  };
  const fold = (title: string, keys: readonly ParameterKey[], extra?: VNode): VNode => {
    const changed = keys.filter((key) => key in fields.edits).length;
    const isWrong = keys.some((key) => reading.wrong.includes(key));
    return (
      <Fold title={title} badge={isWrong ? '!' : changed && text.changed(changed)}>
        <Hint>{text.companyHint}</Hint>
        {extra}
        <ParameterForm
          form={fields}
          keys={keys}
          terms={(key) => ({
            ...parameterTerms(key as ParameterKey, kind, lang),
            hint: remark(key as ParameterKey),
            error: refusalAt(key, reading, lang),
          })}
        />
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
            terms={(key) => parameterTerms(key as ParameterKey, kind, lang)}
            form={{
              table: fields.table,
              base: { ...profile.parameters, ...band?.prices },
              edits: draft.parameters,
              set: (key, entry) => edit((all) => ({ ...all, parameters: { ...all.parameters, [key]: entry } })),
              reset: () => replace({ ...draft, parameters: {} }, text.ownDropped),
            }}
          />
        </Fold>
      )}
      {fold(text.prices, PRICE_KEYS, <PriceDateField key={kind} kind={kind} />)}
      {fold(text.parameters, OTHER_KEYS)}
    </>
  );
}
