import { memo, type ReactElement, type ReactNode } from "react";

/** Goes on showing the children that it had before it was frozen. */
export const Frozen = /* @__PURE__ */ memo(
  function Frozen({ children }: { isFrozen: boolean; children: ReactNode }): ReactElement {
    return <>{children}</>;
  },
  (_, next) => next.isFrozen,
);
