"use server";

import { revalidatePath } from "next/cache";
import { updateBook, type BookChanges } from "./books";

export async function saveBook(id: string, changes: BookChanges): Promise<void> {
  await updateBook(id, changes);
  revalidatePath("/", "layout");
}
