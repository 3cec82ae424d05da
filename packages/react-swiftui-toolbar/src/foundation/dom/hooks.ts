import {
  useCallback,
  useEffect,
  useInsertionEffect,
  useLayoutEffect as useClientLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type Ref,
  type RefCallback,
} from "react";

/** `useLayoutEffect`, without React 18's warning on the server. */
export const useLayoutEffect: typeof useEffect =
  typeof document === "undefined" ? useEffect : useClientLayoutEffect;

/** A function that keeps its identity and calls the `callback` of the latest commit. */
export function useStableCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(callback);
  useInsertionEffect(() => {
    latest.current = callback;
  });
  return useCallback((...args) => latest.current(...args), []);
}

/** State that its owner controls while `value` is defined. Setting the same value does nothing. */
export function useControllable<Value>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((value: Value) => void) | undefined,
): [Value, (value: Value) => void] {
  const [own, setOwn] = useState(defaultValue);
  const current = value === undefined ? own : value;
  const set = useStableCallback((next: Value) => {
    if (Object.is(next, current)) return;
    if (value === undefined) setOwn(next);
    onChange?.(next);
  });
  return [current, set];
}

function assignRef<Value>(ref: Ref<Value> | undefined, value: Value | null): unknown {
  if (typeof ref === "function") return ref(value);
  if (ref) (ref as { current: Value | null }).current = value;
}

function mergeRefs<Value>(own: Ref<Value>, forwarded: Ref<Value> | undefined): RefCallback<Value> {
  return (value) => {
    assignRef(own, value);
    const cleanUp = assignRef(forwarded, value);
    // React 18 warns of a ref that returns anything, so pass a clean-up on only if there is one.
    if (typeof cleanUp !== "function") return;
    return () => {
      assignRef(own, null);
      (cleanUp as () => void)();
    };
  };
}

/** One ref that fills both a component's own and the one that it was given. */
export function useMergedRef<Value>(
  own: Ref<Value>,
  forwarded: Ref<Value> | undefined,
): Ref<Value> {
  return useMemo(() => (forwarded ? mergeRefs(own, forwarded) : own), [own, forwarded]);
}

export const subscribeToNothing = (): (() => void) => () => {};

/** False on the server and while hydrating. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}
