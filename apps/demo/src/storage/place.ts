import { useEffect, useState } from "react";
import * as v from "valibot";

// Where the user is, which a reload keeps. If storage fails, the app opens at its start.

const VERSION = 1;

export function recallPlace<Value>(
  name: string,
  schema: v.GenericSchema<Value>,
): Value | undefined {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(`demo.place.${name}`) ?? "");
    return v.parse(v.object({ version: v.literal(VERSION), data: schema }), stored).data;
  } catch {
    return undefined;
  }
}

export function rememberPlace(name: string, data: unknown): void {
  try {
    sessionStorage.setItem(`demo.place.${name}`, JSON.stringify({ version: VERSION, data }));
  } catch {
    // Nothing of the user's is lost.
  }
}

/** Text state that outlasts a reload. */
export function usePlace(name: string, initial: string): [string, (value: string) => void] {
  const [value, setValue] = useState(() => recallPlace(name, v.string()) ?? initial);
  useEffect(() => rememberPlace(name, value), [name, value]);
  return [value, setValue];
}
