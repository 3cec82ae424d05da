import { describe, expect, onTestFinished, test, vi } from "vitest";
import { page } from "vitest/browser";
import { button, menuRow } from "../../../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../../../testing/render.tsx";
import {
  NavigationStack,
  ShareLink,
  ToolbarItem,
  type Placement,
  type ShareLinkProps,
} from "../../../index.js";

const status = page.getByRole("status");

function show(props: ShareLinkProps, placement?: Placement) {
  render(
    <NavigationStack>
      <button>Edit</button>
      <ToolbarItem placement={placement}>
        <ShareLink {...props} />
      </ToolbarItem>
    </NavigationStack>,
  );
}

/** A headless browser has no share sheet, so the test supplies one, or takes it away. */
function withShareSheet<Share>(share: Share): Share {
  Object.defineProperties(navigator, {
    share: { value: share, configurable: true },
    canShare: { value: () => true, configurable: true },
  });
  onTestFinished(() =>
    ["share", "canShare"].forEach((name) => Reflect.deleteProperty(navigator, name)),
  );
  return share;
}

test.each(["automatic", "secondaryAction"] as const)(
  "a ready %s item is shared inside the tap",
  async (placement) => {
    const calls: unknown[] = [];
    withShareSheet(
      async (data: ShareData) =>
        void calls.push([data, window.event?.type, navigator.userActivation.isActive]),
    );
    show({ item: () => new URL("https://example.com/a") }, placement);
    await button(placement === "automatic" ? "Share" : "More").click();
    if (placement === "secondaryAction") await menuRow("Share").click();
    expect(calls).toEqual([[{ url: "https://example.com/a" }, "click", true]]);
  },
);

test("cancelling is silent, and a failure reaches onError", async () => {
  const failure = new DOMException("No target", "DataError");
  withShareSheet(
    vi
      .fn()
      .mockRejectedValueOnce(new DOMException("", "AbortError"))
      .mockRejectedValueOnce(failure),
  );
  const onError = vi.fn();
  show({ item: "Hello", onError });
  await button("Share").click();
  await nextFrame();
  expect(onError).not.toHaveBeenCalled();
  await button("Share").click();
  await expect.poll(() => onError.mock.calls).toEqual([[failure]]);
});

describe("an item that outlasts the tap", () => {
  async function shareTooLate() {
    const share = withShareSheet(
      vi.fn().mockRejectedValueOnce(new DOMException("", "NotAllowedError")),
    );
    show({ item: vi.fn().mockResolvedValueOnce("First").mockResolvedValueOnce("Second") });
    await button("Share").click();
    await expect.element(status).toHaveTextContent("Press again");
    return share;
  }

  test("is kept for a second tap", async () => {
    const share = await shareTooLate();
    await button("Share").click();
    expect(share).toHaveBeenLastCalledWith({ text: "First" });
  });

  test("is made afresh after anything that may have changed it", async () => {
    const share = await shareTooLate();
    await button("Edit").click();
    await button("Share").click();
    await expect.poll(() => share.mock.lastCall).toEqual([{ text: "Second" }]);
  });
});

describe("with no share sheet", () => {
  test("text is copied", async () => {
    withShareSheet(undefined);
    const write = vi.spyOn(navigator.clipboard, "writeText").mockResolvedValue();
    show({ item: { title: "Note", text: "Hello" } });
    await button("Share").click();
    await expect.element(status).toHaveTextContent("Copied");
    expect(write).toHaveBeenCalledWith("Note\nHello");
  });

  test("a file is downloaded", async () => {
    withShareSheet(undefined);
    const click = vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {});
    show({ item: new File(["Hello"], "note.txt") });
    await button("Share").click();
    await expect.element(status).toHaveTextContent("Downloaded");
    const link = click.mock.contexts[0] as HTMLAnchorElement;
    expect([link.download, await (await fetch(link.href)).text()]).toEqual(["note.txt", "Hello"]);
  });
});
