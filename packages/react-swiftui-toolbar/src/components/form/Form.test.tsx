import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useActionState, type ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { Controller, useForm } from "react-hook-form";
import { expect, test, vi } from "vitest";
import {
  Button,
  Form,
  LabeledContent,
  NavigationStack,
  Picker,
  PickerOption,
  Section,
  TextEditor,
  TextField,
  Toggle,
  Toolbar,
} from "../../index.js";

const inScreen = (children: ReactNode) => <NavigationStack>{children}</NavigationStack>;
const button = (name: string | RegExp) => screen.getByRole("button", { name });
const field = (name: string) => screen.getByRole("textbox", { name });
const dataOf = () => Object.fromEntries(new FormData(screen.getByRole<HTMLFormElement>("form")));

const save = (
  <Toolbar>
    <Button type="submit">Save</Button>
  </Toolbar>
);
const sizes = (
  <>
    <PickerOption value="s">Small</PickerOption>
    <PickerOption value="l">Large</PickerOption>
  </>
);

test("with React Hook Form, the toolbar's button validates and then submits", async () => {
  const onValid = vi.fn();
  function Profile() {
    const { register, control, handleSubmit, formState } = useForm({
      defaultValues: { name: "", about: "Hello", news: false, size: "s" },
    });
    return (
      <Form onSubmit={handleSubmit((values) => onValid(values))}>
        {save}
        <TextField
          label="Name"
          error={formState.errors.name?.message}
          {...register("name", { required: "Enter a name." })}
        />
        <TextEditor label="About" {...register("about")} />
        <Controller
          name="news"
          control={control}
          render={({ field: { value, onChange, ...rest } }) => (
            <Toggle {...rest} pressed={value} onPressedChange={onChange}>
              News
            </Toggle>
          )}
        />
        <Controller
          name="size"
          control={control}
          render={({ field: { onChange, ...rest } }) => (
            <Picker {...rest} label="Size" variant="inline" onValueChange={onChange}>
              {sizes}
            </Picker>
          )}
        />
      </Form>
    );
  }
  render(inScreen(<Profile />));
  expect(button("Save").closest("form")).toBeNull();

  await userEvent.click(button("Save"));
  expect(await screen.findByRole("alert")).toHaveTextContent("Enter a name.");
  expect(field("Name")).toHaveAccessibleDescription("Enter a name.");
  expect(field("Name")).toBeInvalid();
  expect(field("Name")).toHaveFocus();
  expect(onValid).not.toHaveBeenCalled();

  await userEvent.keyboard("Ada");
  expect(field("Name")).toBeValid();
  await userEvent.type(field("About"), "!");
  await userEvent.click(screen.getByRole("switch", { name: "News" }));
  await userEvent.click(screen.getByRole("radio", { name: "Large" }));
  await userEvent.click(button("Save"));
  expect(onValid.mock.calls).toEqual([[{ name: "Ada", about: "Hello!", news: true, size: "l" }]]);
});

test("a form action gets the toggles and pickers, which are reset with the fields", async () => {
  function Order() {
    const [sent, action] = useActionState(
      async (_: string, data: FormData) => `${new URLSearchParams(data as never)}`,
      "",
    );
    return (
      <Form aria-label="Order" action={action}>
        {save}
        <TextField label="Name" name="name" required />
        <Toggle name="gift">Gift</Toggle>
        <Toggle name="post" variant="plain" value="fast" defaultPressed>
          Express
        </Toggle>
        <Picker label="Size" name="size" variant="segmented" defaultValue="s">
          {sizes}
        </Picker>
        <output>{sent}</output>
      </Form>
    );
  }
  render(inScreen(<Order />));
  await userEvent.click(screen.getByRole("switch", { name: "Gift" }));
  await userEvent.click(screen.getByRole("checkbox", { name: "Express" }));
  await userEvent.click(screen.getByRole("radio", { name: "Large" }));
  await userEvent.click(button("Save"));
  expect(screen.getByRole("status")).toBeEmptyDOMElement();

  await userEvent.type(field("Name"), "Ada");
  await userEvent.click(button("Save"));
  await screen.findByText("name=Ada&gift=on&size=l");
  await expect.poll(dataOf).toEqual({ name: "", post: "fast", size: "s" });
  expect(screen.getByRole("switch", { name: "Gift" })).not.toBeChecked();
  expect(screen.getByRole("radio", { name: "Small" })).toBeChecked();
});

test("controls in a bar are in the data, and disabled or unchosen ones are not", async () => {
  const onPressedChange = vi.fn();
  let isResetRefused = true;
  render(
    inScreen(
      <Form aria-label="Post" onReset={(event) => isResetRefused && event.preventDefault()}>
        <Toolbar>
          <Toggle name="pinned">Pin</Toggle>
          <Picker label="Size" name="size" defaultValue="l">
            {sizes}
          </Picker>
        </Toolbar>
        <Toggle name="locked" defaultPressed disabled>
          Locked
        </Toggle>
        <Picker label="Off" name="off" defaultValue="s" disabled>
          {sizes}
        </Picker>
        <Picker label="None" name="none">
          {sizes}
        </Picker>
        <Toggle name="owned" pressed onPressedChange={onPressedChange}>
          Controlled
        </Toggle>
        <Button type="reset">Reset</Button>
      </Form>,
    ),
  );
  await userEvent.click(button("Pin"));
  await userEvent.click(button("Reset"));
  expect(dataOf()).toEqual({ pinned: "on", size: "l", owned: "on" });

  isResetRefused = false;
  await userEvent.click(button("Reset"));
  expect(dataOf()).toEqual({ size: "l", owned: "on" });
  expect(onPressedChange).not.toHaveBeenCalled();
});

test("a toolbar that is declared beside the form submits it too", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const form = <Form onSubmit={onSubmit} />;
  const { rerender } = render(
    inScreen([save, form].map((child, key) => <div key={key}>{child}</div>)),
  );
  await userEvent.click(button("Save"));
  expect(onSubmit).toHaveBeenCalledOnce();

  rerender(inScreen([<div key={0}>{save}</div>]));
  expect(button("Save")).not.toHaveAttribute("form");
});

test("sections and labelled content name what they hold", async () => {
  render(
    <Form>
      <Section title="Sound" footer="For all alerts.">
        <LabeledContent label="Volume">
          <input type="range" /> 50%
        </LabeledContent>
        <LabeledContent label="Storage">
          <Button>Manage</Button>
          <input aria-label="Limit" />
        </LabeledContent>
        <TextField label="Note" hideLabel />
      </Section>
    </Form>,
  );
  const group = screen.getByRole("group", { name: "Sound", description: "For all alerts." });
  expect(group).toContainElement(button("Manage"));
  expect(field("Limit")).toBeVisible();
  expect(field("Note")).toHaveAttribute("placeholder", "Note");
  await userEvent.click(screen.getByText("Volume"));
  expect(screen.getByRole("slider", { name: "Volume" })).toHaveFocus();
});

test("a click on the label of several controls changes none of them", async () => {
  render(
    <LabeledContent label="Size">
      <input type="radio" name="size" aria-label="Small" />
      <input type="radio" name="size" aria-label="Large" defaultChecked />
    </LabeledContent>,
  );
  await userEvent.click(screen.getByText("Size"));
  expect(screen.getByRole("radio", { name: "Large" })).toBeChecked();
});

test("the server's HTML can be submitted", () => {
  const page = document.createElement("div");
  page.innerHTML = renderToString(
    <Form>
      <TextField label="Name" name="name" defaultValue="Ada" />
      <Toggle name="gift" defaultPressed />
      <Picker label="Size" name="size" defaultValue="l">
        {sizes}
      </Picker>
    </Form>,
  );
  const data = new FormData(page.querySelector("form")!);
  expect(Object.fromEntries(data)).toEqual({ name: "Ada", gift: "on", size: "l" });
});
