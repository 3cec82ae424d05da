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

const never = () => new Promise<never>(() => {});

test.each(["share", "item"])("a press works after one whose %s never settled", async (stuck) => {
  const share = withShareSheet(vi.fn(never));
  const item = vi.fn<() => string | Promise<string>>(() => "Hello");
  if (stuck === "item") item.mockImplementationOnce(never);
  show({ item });
  await button("Share").dblClick();
  expect(item).toHaveBeenCalledOnce();
  share.mockClear();
  await expect
    .poll(() =>
      button("Share")
        .click()
        .then(() => share.mock.calls.length),
    )
    .toBe(1);
  await expect.element(button("Share")).not.toHaveAttribute("aria-busy");
});

describe.each(["NotAllowedError", "TypeError", "InvalidStateError"])("after a %s", (name) => {
  const file = new File(["Hello"], "note.exe");
  test.each([
    ["a file", file, "Downloaded"],
    ["a file from a promise", async () => file, "Downloaded"],
    ["text", "Hello", "Copied"],
  ])("%s is still delivered", async (_, item, outcome) => {
    withShareSheet(vi.fn().mockRejectedValue(new DOMException("", name)));
    vi.spyOn(navigator.clipboard, "writeText").mockResolvedValue();
    vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {});
    show({ item });
    await button("Share").click();
    await expect.element(status).toHaveTextContent(outcome);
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
