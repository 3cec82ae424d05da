import { type ReactElement, useState } from "react";
import {
  NavigationStack,
  NavigationTitle,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { ListEditButton } from "../../ui/ListEditButton.js";
import { INITIAL_TASKS } from "./initialTasks.js";
import { NewTask } from "./NewTask.js";
import { TaskList } from "./TaskList.js";

export default function Tasks(): ReactElement {
  const [tasks, setTasks] = useState(INITIAL_TASKS);
  const [hidesDone, setHidesDone] = useState(false);
  const shown = tasks.filter(({ isDone }) => !(hidesDone && isDone));

  function add(title: string): void {
    const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
    setTasks([{ id, title, isDone: false }, ...tasks]);
  }

  return (
    <NavigationStack>
      <NavigationTitle>My Tasks</NavigationTitle>
      <GalleryLink />
      <NewTask onAdd={add} />
      <TaskList
        tasks={shown}
        onChange={(changed) =>
          setTasks(tasks.map((task) => (task.id === changed.id ? changed : task)))
        }
        onDelete={(id) => setTasks(tasks.filter((task) => task.id !== id))}
      />

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Toggle
            icon={<SystemImage name="line.3.horizontal.decrease" />}
            pressed={hidesDone}
            onPressedChange={setHidesDone}
          >
            Hide Completed
          </Toggle>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <ListEditButton isEmpty={shown.length === 0} />
        </ToolbarItem>
        <ToolbarItem placement="status">
          <span dir="auto">{shown.length === 1 ? "1 Task" : `${shown.length} Tasks`}</span>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
