import { cleanUpAll } from "../../../foundation/dom/elements.js";
import { keepStoredAcross } from "./history-entry.js";

interface HistoryHooks {
  /** Other code has added or replaced an entry. */
  afterWrite: (isPush: boolean) => void;
  /** Other code asks for a traversal, which `go` makes. */
  onGo: (delta: number, go: (delta: number) => void) => void;
}

type Method = "pushState" | "replaceState" | "go" | "back";

/** Wraps the methods of `history`, since no event reports their calls in every browser. */
export function patchHistory(view: Window, { afterWrite, onGo }: HistoryHooks): () => void {
  const { history } = view;
  const go = history.go.bind(history);

  function wrap(
    name: Method,
    wrapper: (callOriginal: () => void, firstArgument: unknown) => void,
  ): () => void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is applied to `history` below.
    const original = history[name];
    let isActive = true;
    const patched = (...args: unknown[]): void => {
      const callOriginal = (): void => void Reflect.apply(original, history, args);
      if (isActive) wrapper(callOriginal, args[0]);
      else callOriginal();
    };
    history[name] = patched;
    return () => {
      // A router may have wrapped this wrapper since, and then it has to stay.
      isActive = false;
      if (history[name] === patched) Object.assign(history, { [name]: original });
    };
  }

  return cleanUpAll(
    wrap("pushState", (push) => {
      push();
      afterWrite(true);
    }),
    wrap("replaceState", (replace) => {
      keepStoredAcross(view, replace);
      afterWrite(false);
    }),
    wrap("go", (_, delta) => onGo(Number(delta ?? 0), go)),
    wrap("back", (back) => onGo(-1, (delta) => (delta === -1 ? back() : go(delta)))),
  );
}
