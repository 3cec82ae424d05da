import { useSyncExternalStore } from "react";
import * as v from "valibot";
import { createStore, soundItems, type Stored } from "./createStore.js";

const NoteSchema = v.object({
  id: v.string(),
  text: v.string(),
  favorite: v.boolean(),
  editedAt: v.pipe(
    v.string(),
    v.check((time) => !Number.isNaN(Date.parse(time))),
  ),
});

export type Note = v.InferOutput<typeof NoteSchema>;

function sample(id: string, daysAgo: number, favorite: boolean, text: string): Note {
  const time = new Date();
  time.setDate(time.getDate() - daysAgo);
  return { id, text, favorite, editedAt: time.toISOString() };
}

const store = createStore({
  key: "demo.notes",
  version: 1,
  schema: v.array(NoteSchema),
  salvage: soundItems(NoteSchema),
  initial: [
    sample("packing", 0, true, "Packing for the ridge\n☑ Head torch\n☐ Wool socks\n☐ Paper map"),
    sample("bread", 1, false, "Overnight bread\n500 g flour, 375 g water, 10 g salt, 2 g yeast."),
    sample("garden", 3, false, "Garden plan\nBeans by the fence, tomatoes against the warm wall."),
    sample("books", 12, true, "Book club\nNext month: something shorter. Bring two ideas."),
    sample("bike", 40, false, "Bike service\nRear brake squeaks. Ask about a wider tyre."),
  ],
});

export function useNotes(): Stored<Note[]> {
  return useSyncExternalStore(store.subscribe, store.getSnapshot);
}

/** Creates or changes a note. One with no text and no star is not kept. */
export function changeNote(id: string, change: Partial<Note>): void {
  const blank: Note = { id, text: "", favorite: false, editedAt: new Date().toISOString() };
  store.update(`${id} ${Object.keys(change).join()}`, (notes) => {
    const note = { ...(notes.find((other) => other.id === id) ?? blank), ...change };
    const others = notes.filter((other) => other.id !== id);
    return note.text || note.favorite ? [note, ...others] : others;
  });
}

export function deleteNote(id: string): void {
  store.update(id, (notes) => notes.filter((note) => note.id !== id));
}
