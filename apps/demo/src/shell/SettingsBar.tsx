import type { ReactElement } from "react";
import { type Choice, CHOICES, MAX_WIDTH, MIN_WIDTH, type Settings } from "./route.js";
import "./SettingsBar.css";

const TITLES: Record<Choice | Settings[Choice], string> = {
  platform: "Platform",
  auto: "Auto",
  iphone: "iPhone",
  ipad: "iPad",
  mac: "Mac",
  scheme: "Scheme",
  system: "System",
  light: "Light",
  dark: "Dark",
  dir: "Direction",
  ltr: "LTR",
  rtl: "RTL",
  rules: "Rules",
  adaptive: "Adaptive",
  strict: "Strict",
};

interface SegmentsProps {
  settings: Settings;
  onChange: (change: Partial<Settings>) => void;
}

function Segments({ name, settings, onChange }: SegmentsProps & { name: Choice }): ReactElement {
  return (
    <div role="radiogroup" aria-label={TITLES[name]} className="setting">
      <span className="setting-name">{TITLES[name]}</span>
      <div className="segments">
        {CHOICES[name].map((value) => (
          <label key={value}>
            <input
              type="radio"
              name={`frame-${name}`}
              checked={settings[name] === value}
              onChange={() => onChange({ [name]: value })}
            />
            {TITLES[value]}
          </label>
        ))}
      </div>
    </div>
  );
}

export function SettingsBar(props: SegmentsProps & { width: number }): ReactElement {
  const { settings, width, onChange } = props;
  return (
    <section aria-label="Frame settings" className="settings-bar">
      <Segments
        name="platform"
        settings={settings}
        onChange={(change) => onChange({ ...change, width: undefined })}
      />
      <label className="setting">
        <span className="setting-name">Width</span>
        <input
          type="range"
          aria-label="Width"
          aria-valuetext={`${width} pixels`}
          min={MIN_WIDTH}
          max={MAX_WIDTH}
          step={10}
          value={width}
          onChange={({ target }) => onChange({ width: target.valueAsNumber })}
        />
        <span className="setting-width">{width} px</span>
      </label>
      <Segments name="scheme" settings={settings} onChange={onChange} />
      <Segments name="dir" settings={settings} onChange={onChange} />
      <Segments name="rules" settings={settings} onChange={onChange} />
    </section>
  );
}
