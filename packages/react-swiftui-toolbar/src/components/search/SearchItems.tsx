"use client";

import { forwardRef, useRef } from "react";
import { useControllable, useMergedRef } from "../../foundation/dom/hooks.js";
import {
  DATA_GLASS,
  DATA_STRETCH,
  DATA_TAKES_ESCAPE,
  protocolProps,
} from "../../foundation/protocol.js";
import { SEARCH_LABELS } from "../../foundation/settings/labels/search.js";
import { useLabels, usePlatform } from "../../foundation/settings/settings.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { toOptions } from "./options.js";
import { Scopes } from "./Scopes.js";
import { SearchField } from "./SearchField.js";
import type { SearchableProps } from "./types.js";
import { useSearch } from "./useSearch.js";
import { useSlot } from "./useSlot.js";

const flag = (isOn: boolean): "" | undefined => (isOn ? "" : undefined);

/** The search's item, and its scopes'. */
export const SearchItems = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchableProps>(
  function SearchItems(props, forwardedRef) {
    const { value, defaultValue, onValueChange, onSubmit, suggestions, ...withoutText } = props;
    const { open, defaultOpen, onOpenChange, prompt, placement, behavior, ...others } = withoutText;
    const { scopes, scope, defaultScope, onScopeChange, ...rest } = others;
    const isPhone = usePlatform() === "iphone";
    const labels = useLabels(SEARCH_LABELS);
    const slotRef = useRef<HTMLDivElement>(null);
    const inputRef = useRef<HTMLInputElement>(null);

    const scopeOptions = toOptions(scopes);
    const [chosen, choose] = useControllable(scope, defaultScope as string, onScopeChange);
    const search = useSearch(
      {
        value,
        defaultValue,
        onValueChange,
        onSubmit,
        open,
        defaultOpen,
        onOpenChange,
        suggestions,
        scopes,
      },
      inputRef,
    );
    const { isOpen } = search;
    const { capacity, bar, covers } = useSlot(slotRef, isOpen);

    const isDrawer = placement === "drawer" || placement === "sidebar";
    const isMinimized = behavior === "minimize" && !isDrawer;
    const showsScopes = isOpen && !!bar && scopeOptions.length > 0;
    const inBar = isPhone ? "bottomBar" : "topBarPinnedTrailing";

    return (
      <>
        <ItemHost
          data={{
            kind: "search",
            label: labels.search,
            placement: isDrawer ? "accessoryBar" : inBar,
            accessoryBarId: "search",
          }}
        >
          <div
            ref={slotRef}
            role="search"
            className="tb-search"
            {...protocolProps({
              [DATA_GLASS]: "none",
              [DATA_STRETCH]: flag(!isMinimized || (isOpen && !isPhone)),
              [DATA_TAKES_ESCAPE]: flag(search.takesEscape),
            })}

            data-state={isOpen ? "open" : "closed"}
            data-covers={flag(covers)}
            data-scoped={flag(showsScopes)}

            onKeyDown={search.onKeyDown}
            onBlur={search.onBlur}
          >
            <SearchField
              {...rest}
              ref={useMergedRef(inputRef, forwardedRef)}
              search={search}
              prompt={prompt}
              isButton={!isOpen && (isMinimized || capacity === "button")}
            />
          </div>
        </ItemHost>
        {showsScopes && (
          <Scopes
            options={scopeOptions}
            scope={chosen ?? scopeOptions[0]?.value}
            onScopeChange={choose}
            isLow={bar === "bottom"}
            onKeyDown={search.onKeyDown}
          />
        )}
      </>
    );
  },
);
