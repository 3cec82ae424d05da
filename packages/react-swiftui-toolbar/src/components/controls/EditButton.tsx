"use client";

import { forwardRef } from "react";
import { composeHandlers } from "../../foundation/dom/props.js";
import { BUTTON_LABELS } from "../../foundation/settings/labels/controls.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { Button, type ButtonProps } from "./Button.js";
import { noRepeat } from "./no-repeat.js";
import { useEditMode } from "./useEditMode.js";

export type EditButtonProps = Omit<ButtonProps, "children" | "asChild" | "buttonRole">;

/** Edit and Done: toggles the edit mode of its screen. */
export const EditButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, EditButtonProps>(
  function EditButton(props, ref) {
    const { isEditing, setEditing } = useEditMode();
    const labels = useLabels(BUTTON_LABELS);
    return (
      <Button
        variant={isEditing ? "prominent" : "automatic"}
        {...props}
        {...noRepeat(props.onKeyDown)}
        ref={ref}
        onClick={composeHandlers(props.onClick, () => setEditing(!isEditing))}
      >
        {isEditing ? labels.done : labels.edit}
      </Button>
    );
  },
);
