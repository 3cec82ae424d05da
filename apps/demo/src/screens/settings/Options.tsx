import type { ReactElement } from "react";
import {
  LabeledContent,
  Picker,
  PickerOption,
  Section,
  SystemImage,
  Toggle,
} from "react-swiftui-toolbar";
import type { Preferences } from "./preferences.js";

/** Each control has a `name`, which puts it in the form's data, and a default to reset to. */
export function Options({ saved }: { saved: Preferences }): ReactElement {
  return (
    <>
      <Section title="Alerts">
        <Toggle
          name="notifications"
          icon={<SystemImage name="bell" />}
          defaultPressed={!!saved.notifications}
        >
          Notifications
        </Toggle>
        <Picker
          label="Summary"
          name="summary"
          icon={<SystemImage name="calendar" />}
          defaultValue={saved.summary}
        >
          <PickerOption value="daily">Daily</PickerOption>
          <PickerOption value="weekly">Weekly</PickerOption>
          <PickerOption value="never">Never</PickerOption>
        </Picker>
        <LabeledContent label="Time">
          <input type="time" name="time" defaultValue={saved.time} />
        </LabeledContent>
        <LabeledContent label="Volume">
          <input type="range" name="volume" defaultValue={saved.volume} />
        </LabeledContent>
      </Section>

      <Section title="Sound">
        <Picker label="Sound" name="sound" variant="inline" defaultValue={saved.sound}>
          <PickerOption value="chime">Chime</PickerOption>
          <PickerOption value="curlew">Curlew</PickerOption>
          <PickerOption value="none">None</PickerOption>
        </Picker>
      </Section>

      <Section title="Map">
        <Picker label="Units" name="units" variant="segmented" defaultValue={saved.units}>
          <PickerOption value="km">Kilometres</PickerOption>
          <PickerOption value="mi">Miles</PickerOption>
        </Picker>
        <Toggle name="paths" variant="plain" defaultPressed={!!saved.paths}>
          Footpaths
        </Toggle>
        <Toggle name="contours" variant="plain" defaultPressed={!!saved.contours}>
          Contours
        </Toggle>
      </Section>
    </>
  );
}
