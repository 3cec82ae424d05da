import { type ReactElement, useState } from "react";
import {
  Button,
  Menu,
  NavigationStack,
  NavigationTitle,
  Picker,
  PickerOption,
  ShareLink,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryRow } from "../../shell/GalleryLink.js";
import { Paragraph } from "../../ui/index.js";
import { type BuildState, BuildStatus } from "./BuildStatus.js";
import { SOURCE, TAGS, tidy } from "./project.js";
import "./Customize.css";

export default function Customize(): ReactElement {
  const [text, setText] = useState(SOURCE);
  const [tag, setTag] = useState("Draft");
  const [build, setBuild] = useState<BuildState>("Ready");
  const [isLarge, setLarge] = useState(false);
  const tidied = tidy(text);

  function edit(newText: string): void {
    setText(newText);
    setBuild("Ready");
  }

  return (
    <NavigationStack>
      <NavigationTitle subtitle={tag}>app.json</NavigationTitle>
      <textarea
        aria-label="Source"
        className="code-editor"
        dir="ltr"
        spellCheck={false}
        data-large={isLarge}
        value={text}
        onChange={(event) => edit(event.target.value)}
      />
      <Paragraph secondary>
        To customize the toolbar, right-click it, touch and hold it, or press Shift+F10 in it.
      </Paragraph>

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button
            icon={<SystemImage name="play.fill" />}
            shortcut="mod+b"
            onClick={() => setBuild(tidied ? "Succeeded" : "Failed")}
          >
            Build
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="principal" sharedBackgroundVisibility="hidden">
          <BuildStatus state={build} />
        </ToolbarItem>
      </Toolbar>

      {/* The ids make this toolbar customizable, and key what is stored. */}
      <Toolbar id="editor">
        <ToolbarItem id="tag" placement="topBarTrailing">
          <Menu label="Tag" icon={<SystemImage name="tag" />}>
            <Picker label="Tag" variant="inline" value={tag} onValueChange={setTag}>
              {TAGS.map((name) => (
                <PickerOption key={name} value={name}>
                  {name}
                </PickerOption>
              ))}
            </Picker>
          </Menu>
        </ToolbarItem>
        <ToolbarItem id="share" placement="topBarTrailing">
          <ShareLink item={text} />
        </ToolbarItem>
        <ToolbarSpacer placement="topBarTrailing" size="fixed" />
        <ToolbarItem id="more" placement="topBarTrailing" customizationBehavior="reorderable">
          <Menu label="More Actions" icon={<SystemImage name="ellipsis.circle" />}>
            <Button
              icon={<SystemImage name="increase.indent" />}
              shortcut="mod+shift+f"
              disabled={!tidied}
              onClick={() => edit(tidied ?? text)}
            >
              Format
            </Button>
            <Button
              icon={<SystemImage name="arrow.uturn.backward" />}
              buttonRole="destructive"
              disabled={text === SOURCE}
              onClick={() => edit(SOURCE)}
            >
              Revert
            </Button>
            <GalleryRow />
          </Menu>
        </ToolbarItem>
        <ToolbarItem id="text-size" placement="topBarTrailing" defaultHidden>
          <Toggle
            icon={<SystemImage name="textformat.size" />}
            pressed={isLarge}
            onPressedChange={setLarge}
          >
            Large Text
          </Toggle>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
