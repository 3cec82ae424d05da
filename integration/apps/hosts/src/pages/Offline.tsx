import { type ReactElement, useState } from "react";
import { NavigationStack, NavigationTitle } from "react-swiftui-toolbar";
import { Library } from "../Library";

/** Counts the calls of `onLoadError`. With `?unhandled` it has none, and `?rename` adds renaming. */
export default function Offline(): ReactElement {
  const query = new URLSearchParams(location.search);
  const [count, setCount] = useState(0);
  const onLoadError = query.has("unhandled") ? undefined : () => setCount((each) => each + 1);
  return (
    <>
      <data hidden value={count} />
      {query.has("rename") ? (
        <NavigationStack onLoadError={onLoadError}>
          <NavigationTitle onRename={() => {}}>Draft</NavigationTitle>
        </NavigationStack>
      ) : (
        <Library onLoadError={onLoadError} />
      )}
    </>
  );
}
