import { type ReactElement, Suspense, use, useDeferredValue, useState } from "react";
import {
  ContentUnavailableView,
  loadSystemImageNames,
  NavigationStack,
  NavigationTitle,
  Searchable,
  SystemImage,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { findSymbols, SCOPES } from "./findSymbols.js";
import { SymbolGrid } from "./SymbolGrid.js";

function SymbolBrowser({ allNames }: { allNames: Promise<string[]> }): ReactElement {
  const [query, setQuery] = useState("");
  const [scope, setScope] = useState("All");
  const shownQuery = useDeferredValue(query);
  const names = findSymbols(use(allNames), shownQuery, scope);
  const count = `${names.length.toLocaleString("en")} ${names.length === 1 ? "name" : "names"}`;

  return (
    <NavigationStack>
      <NavigationTitle subtitle={count}>Symbols</NavigationTitle>
      <GalleryLink />

      <Searchable
        prompt="Name"
        value={query}
        onValueChange={setQuery}
        scopes={SCOPES}
        scope={scope}
        onScopeChange={setScope}
        // The scopes show only during a search, so none may outlast it.
        onOpenChange={() => setScope("All")}
      />

      {names.length === 0 ? (
        <ContentUnavailableView
          icon={<SystemImage name="magnifyingglass" />}
          title={`No Results for “${shownQuery}”`}
          description="Try one word of the name, such as “arrow”."
        />
      ) : (
        <SymbolGrid key={`${scope} ${shownQuery}`} names={names} />
      )}
    </NavigationStack>
  );
}

export default function Symbols(): ReactElement {
  const [allNames] = useState(loadSystemImageNames);
  return (
    <Suspense>
      <SymbolBrowser allNames={allNames} />
    </Suspense>
  );
}
