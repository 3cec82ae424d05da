import type { ReactElement } from "react";
import {
  Form,
  LabeledContent,
  Link,
  Menu,
  NavigationLink,
  NavigationTitle,
  Section,
  ShareLink,
  SystemImage,
} from "react-swiftui-toolbar";
import type { Preferences } from "./preferences.js";

/** The rows that lead out of the form. */
export function AboutSection({ saved }: { saved: Preferences }): ReactElement {
  const json = JSON.stringify(saved, null, 2);
  return (
    <Section>
      <NavigationLink value="about" icon={<SystemImage name="info.circle" />}>
        About
      </NavigationLink>
      <Link
        href="https://en.wikipedia.org/wiki/Countryside_Code"
        target="_blank"
        icon={<SystemImage name="book" />}
      >
        Countryside Code
      </Link>
      <ShareLink item={`${saved.name} <${saved.email}>`}>Share Profile</ShareLink>
      <Menu label="Export Settings" icon={<SystemImage name="doc" />}>
        <ShareLink item={json}>As Text</ShareLink>
        <ShareLink item={() => new File([json], "settings.json", { type: "application/json" })}>
          As a File
        </ShareLink>
      </Menu>
    </Section>
  );
}

export function About(): ReactElement {
  return (
    <Form>
      <NavigationTitle displayMode="inline">About</NavigationTitle>
      <LabeledContent label="App">Trail Guide</LabeledContent>
      <LabeledContent label="Version">2.4.0</LabeledContent>
      <LabeledContent label="Offline Maps">312 MB</LabeledContent>
    </Form>
  );
}
