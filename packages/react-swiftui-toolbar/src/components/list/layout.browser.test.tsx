import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test } from "vitest";
import { page } from "vitest/browser";
import { render } from "../../../../../testing/render.tsx";
import {
  Form,
  LabeledContent,
  List,
  ListRow,
  NavigationStack,
  Picker,
  PickerOption,
  Section,
  SystemImage,
  TextField,
  Toggle,
} from "../../index.js";

const box = (text: string) =>
  page.getByText(text, { exact: true }).element().getBoundingClientRect();

test.each(["insetGrouped", "plain", "sidebar"] as const)(
  "in a %s list, a section's title is clear of the rows above it",
  async (variant) => {
    render(
      <NavigationStack>
        <List variant={variant}>
          <Section title="Monday">
            <ListRow>Swim</ListRow>
          </Section>
          <Section title="Tuesday" />
        </List>
      </NavigationStack>,
    );
    const rows = page.getByRole("list", { name: "Monday" });
    await expect.element(rows).toBeVisible();
    expect(box("Tuesday").top).toBeGreaterThan(rows.element().getBoundingClientRect().bottom);
  },
);

test.each(["ltr", "rtl"] as const)("%s, rows wrap text at double size", async (dir) => {
  document.documentElement.style.fontSize = "200%";
  onTestFinished(() => void (document.documentElement.style.fontSize = ""));
  render(
    <NavigationStack dir={dir}>
      <Form aria-label="Profile">
        <ListRow icon={<SystemImage name="clock" />} badge="187 hours in all">
          Time
        </ListRow>
        <TextField label="Email address" error="Enter an address." />
        <Toggle icon={<SystemImage name="bell" />}>Notifications on this device</Toggle>
        <Picker label="Summary of the day" defaultValue="week">
          <PickerOption value="week">Every week</PickerOption>
        </Picker>
        <LabeledContent label="Volume">
          <input type="range" />
        </LabeledContent>
      </Form>
    </NavigationStack>,
  );
  await expect.element(page.getByRole("slider")).toBeVisible();
  const form = page.getByRole("form").element();
  const { left, right } = form.getBoundingClientRect();
  const clipped = [...form.querySelectorAll("*")].filter((element) => {
    const own = element.getBoundingClientRect();
    return element.checkVisibility() && (own.left < left || own.right > right);
  });
  expect(clipped).toEqual([]);
  // A long badge does not squeeze the title into a column of letters.
  expect(box("Time").height).toBeLessThan(60);
  expect(box("Time").x < box("187 hours in all").x).toBe(dir === "ltr");
});

const [GREY, WHITE] = ["rgb(242, 242, 247)", "rgb(255, 255, 255)"];
const background = () =>
  getComputedStyle(document.querySelector("[data-screen-content]")!).backgroundColor;

test("a screen is grey while it has any grouped list or form", () => {
  const ui = (variant: "insetGrouped" | "plain", hasForm: boolean) => (
    <NavigationStack>
      <List variant={variant} />
      {hasForm && <Form />}
    </NavigationStack>
  );
  const { rerender } = render(ui("insetGrouped", true));
  expect(background()).toBe(GREY);
  rerender(ui("plain", true));
  expect(background()).toBe(GREY);
  rerender(ui("plain", false));
  expect(background()).toBe(WHITE);
});

test("a screen with a grouped list is grey before hydration", () => {
  const container = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => container.remove());
  container.innerHTML = renderToString(
    <NavigationStack>
      <List />
    </NavigationStack>,
  );
  expect(background()).toBe(GREY);
});
