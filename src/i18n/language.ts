export const LANGS = ['ru', 'en'] as const;
export type Lang = (typeof LANGS)[number];

export type Bilingual<Text> = Readonly<Record<Lang, Text>>;

/** Pairs the wordings of one topic. The compiler refuses an English one that lacks a key or adds one. */
export function bilingual<Text>(ru: Text, en: NoInfer<Text>): Bilingual<Text> {
  return { ru, en };
}

/** A sentence that is worded only once the reader's language is known. */
export type Message = (lang: Lang) => string;

/** A wording for every code of a union of problems or notes. */
export type Wording<Coded extends { code: string }> = {
  readonly [Code in Coded['code']]: (coded: Extract<Coded, { code: Code }>) => string;
};

export function word<Coded extends { code: string }>(wording: Wording<Coded>, coded: Coded): string {
  return (wording[coded.code as Coded['code']] as (coded: Coded) => string)(coded);
}
