export type Attempt<Value> =
  { readonly value: Value; readonly error?: undefined } | { readonly value?: undefined; readonly error: Error };

/** For results that follow a form as it is typed, where a refusal is an ordinary thing to show. */
export function attempt<Value>(compute: () => Value): Attempt<Value> {
  try {
    return { value: compute() };
  } catch (error) {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }
}
