import { type ReactElement, type SubmitEvent, useState } from "react";
import {
  Button,
  Form,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Section,
  TextEditor,
  TextField,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Avatar } from "../../ui/index.js";
import { About, AboutSection } from "./About.js";
import { Options } from "./Options.js";
import { type Errors, INITIAL_PREFERENCES, readPreferences, validate } from "./preferences.js";

export default function Settings(): ReactElement {
  const [saved, setSaved] = useState(INITIAL_PREFERENCES);
  const [errors, setErrors] = useState<Errors>({});

  // A prevented submission does not run the action, so the form keeps what was typed.
  function check(event: SubmitEvent<HTMLFormElement>): void {
    const form = event.currentTarget;
    const found = validate(readPreferences(new FormData(form)));
    const [firstInvalid] = Object.keys(found);
    setErrors(found);
    if (!firstInvalid) return;
    event.preventDefault();
    form.querySelector<HTMLElement>(`[name=${firstInvalid}]`)?.focus();
  }

  return (
    <NavigationStack destination={() => <About />}>
      <NavigationTitle>Settings</NavigationTitle>
      <GalleryLink />
      <Form
        noValidate
        action={(data) => setSaved(readPreferences(data))}
        onSubmit={check}
        onReset={() => setErrors({})}
      >
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <Button type="submit">Save</Button>
          </ToolbarItem>
        </Toolbar>

        <Section>
          <ListRow role="status" icon={<Avatar name={saved.name ?? ""} />} subtitle={saved.email}>
            {saved.name}
          </ListRow>
        </Section>

        <Section title="Profile" footer="People see your name when you share a walk.">
          <TextField
            label="Name"
            name="name"
            autoComplete="name"
            required
            defaultValue={saved.name}
            error={errors.name}
            onChange={() => setErrors({ ...errors, name: undefined })}
          />
          <TextField
            label="Email"
            name="email"
            type="email"
            autoComplete="email"
            required
            defaultValue={saved.email}
            error={errors.email}
            onChange={() => setErrors({ ...errors, email: undefined })}
          />
          <TextEditor label="About You" name="about" hideLabel defaultValue={saved.about} />
        </Section>

        <Options saved={saved} />
        <AboutSection saved={saved} />

        <Section>
          <Button type="reset" buttonRole="destructive">
            Discard Changes
          </Button>
        </Section>
      </Form>
    </NavigationStack>
  );
}
