import type { ReactElement } from "react";
import {
  ContentUnavailableView,
  List,
  ListRow,
  SystemImage,
  useEditMode,
} from "react-swiftui-toolbar";
import type { Task } from "./initialTasks.js";
import "./TaskList.css";

interface TaskListProps {
  tasks: Task[];
  onChange: (task: Task) => void;
  onDelete: (id: number) => void;
}

export function TaskList({ tasks, onChange, onDelete }: TaskListProps): ReactElement {
  const { isEditing } = useEditMode();

  if (tasks.length === 0) {
    return (
      <ContentUnavailableView
        icon={<SystemImage name="checkmark.circle" />}
        title="Nothing to Do"
        description="Type a new task above."
      />
    );
  }

  return (
    <List aria-label="Tasks" onDelete={onDelete}>
      {tasks.map((task) => (
        <ListRow key={task.id} value={task.id}>
          <label className="task" data-done={task.isDone}>
            {!isEditing && (
              <input
                type="checkbox"
                checked={task.isDone}
                onChange={({ target }) => onChange({ ...task, isDone: target.checked })}
              />
            )}
            {task.title}
          </label>
        </ListRow>
      ))}
    </List>
  );
}
