export interface Task {
  id: number;
  title: string;
  isDone: boolean;
}

export const INITIAL_TASKS: Task[] = [
  { id: 1, title: "Return the library books", isDone: false },
  { id: 2, title: "Water the tomatoes", isDone: true },
  { id: 3, title: "Book the night train", isDone: false },
  { id: 4, title: "Pump up the bike tyres", isDone: true },
  { id: 5, title: "Collect the posters", isDone: false },
];
