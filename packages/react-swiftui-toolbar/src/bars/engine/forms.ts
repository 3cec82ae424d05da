import { setAttribute } from "../../foundation/dom/elements.js";
import type { Inherited } from "../plan/ancestors.js";
import type { Item } from "../store/types.js";

/** The value that the layout gives `disabled`, so that it can tell when React sets its own. */
const DISABLED_BY_FIELDSET = "fieldset";

const tiedFields = /* @__PURE__ */ new WeakSet<Element>();
const hostsInForms = /* @__PURE__ */ new WeakSet<Element>();

/** A moved field or button is no longer inside its form or its fieldset, so it is tied to them. */
export function tieToForm(
  { host, opensOverflow }: Pick<Item, "host" | "opensOverflow">,
  { form, isDisabled }: Inherited,
): void {
  if (form || isDisabled) hostsInForms.add(host);
  // More serves every toolbar of the screen.
  if (!hostsInForms.has(host) || opensOverflow) return;
  // A field named "id" would hide the form's own property.
  const id = form && (form.getAttribute("id") || `tb-form-${Math.random().toString(36).slice(2)}`);
  if (form) setAttribute(form, "id", id);
  for (const field of host.querySelectorAll("button,input,select,textarea")) {
    if (!field.hasAttribute("form")) tiedFields.add(field);
    if (tiedFields.has(field)) setAttribute(field, "form", id);
    if (field.getAttribute("disabled") !== "")
      setAttribute(field, "disabled", isDisabled && DISABLED_BY_FIELDSET);
  }
}
