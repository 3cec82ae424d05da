import { useRouter } from "@tanstack/react-router";
import { updateBook, type BookChanges } from "./books";

export function useSave(id: string): (changes: BookChanges) => Promise<void> {
  const router = useRouter();
  return async (changes) => {
    await updateBook(id, changes);
    await router.invalidate({ sync: true });
  };
}
