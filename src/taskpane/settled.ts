import { useEffect, useState } from 'preact/hooks';

/** A plan for a large network takes long enough to wait for a pause in typing. */
const PAUSE_MS = 300;

/** The value as it was at the last pause. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
