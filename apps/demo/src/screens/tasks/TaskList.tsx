import type { ReactElement } from "react";
import { Button, SystemImage, useEditMode } from "react-swiftui-toolbar";
import { EmptyState, List, Row, TodoRow } from "../../ui/index.js";
import type { Task } from "./initialTasks.js";

interface TaskListProps {
  tasks: Task[];
  onChange: (task: Task) => void;
  onDelete: (task: Task) => void;
}

export function TaskList({ tasks, onChange, onDelete }: TaskListProps): ReactElement {
  const { isEditing } = useEditMode();

  if (tasks.length === 0) {
    return (
      <EmptyState icon={<SystemImage name="checkmark.circle" />} title="Nothing to Do">
        Type a new task above.
      </EmptyState>
    );
  }

  const deleteButton = (task: Task): ReactElement => (
    <Button
      variant="plain"
      buttonRole="destructive"
      labelStyle="iconOnly"
      icon={<SystemImage name="minus.circle.fill" />}
      onClick={() => onDelete(task)}
    >{`Delete ${task.title}`}</Button>
  );

  return (
    <List variant="grouped" aria-label="Tasks">
      {tasks.map((task) => {
        const title = task.isDone ? <s>{task.title}</s> : task.title;
        return isEditing ? (
          <Row key={task.id} leading={deleteButton(task)}>
            {title}
          </Row>
        ) : (
          <TodoRow
            key={task.id}
            checked={task.isDone}
            onCheckedChange={(isDone) => onChange({ ...task, isDone })}
          >
            {title}
          </TodoRow>
        );
      })}
    </List>
  );
}
