import { fireEvent, render, screen } from "@testing-library/react";
import { createRef } from "react";
import { expect, test, vi } from "vitest";
import { GlassEffect } from "../../index.js";

test("asChild shares the child's element: both refs, handlers and classes reach it", () => {
  const refs = [createRef<HTMLDivElement>(), createRef<HTMLButtonElement>()] as const;
  const onClick = vi.fn();
  const { container } = render(
    <GlassEffect asChild ref={refs[0]} className="outer" tint="red" onClick={onClick}>
      <button ref={refs[1]} className="inner" onClick={onClick}>
        Recentre
      </button>
    </GlassEffect>,
  );
  const button = screen.getByRole("button", { name: "Recentre" });
  fireEvent.click(button);

  expect([container.firstChild, refs[0].current, refs[1].current]).toEqual([
    button,
    button,
    button,
  ]);
  expect([...button.classList]).toEqual(expect.arrayContaining(["outer", "inner"]));
  expect(button.style.getPropertyValue("--toolbar-tint")).toBe("red");
  expect(onClick).toHaveBeenCalledTimes(2);
});
