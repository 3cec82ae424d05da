import { type ReactElement, useRef, useState } from "react";
import {
  Alert,
  Button,
  ConfirmationDialog,
  Menu,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Sheet,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  type ToolbarItemProps,
  useDismiss,
} from "react-swiftui-toolbar";

// @ts-expect-error The types arrive whole: were they `any`, this would pass.
export const misspelt: ToolbarItemProps = { placement: "topBarTraling" };

function Draft({ onSend }: { onSend: (subject: string) => void }): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const dismiss = useDismiss();
  function send(): void {
    onSend(field.current!.value);
    dismiss();
  }
  return (
    <>
      <NavigationTitle>New Message</NavigationTitle>
      <input ref={field} aria-label="Subject" autoFocus />
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="cancel" onClick={dismiss} />
        </ToolbarItem>
        <ToolbarItem placement="confirmationAction">
          <Button onClick={send}>Send</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}

export function Inbox(): ReactElement {
  const [subjects, setSubjects] = useState(["Tickets", "Invoice"]);
  const [query, setQuery] = useState("");
  const [isSorted, setSorted] = useState(false);
  const [shown, setShown] = useState<"draft" | "confirmation" | "alert">();
  const presents = (name: typeof shown) => ({
    open: shown === name,
    onOpenChange: () => setShown((current) => (current === name ? undefined : current)),
  });
  const found = subjects.filter((subject) => subject.includes(query));

  return (
    <NavigationStack destination={(subject) => <NavigationTitle>{`${subject}`}</NavigationTitle>}>
      <NavigationTitle subtitle={`${subjects.length} messages`}>Inbox</NavigationTitle>
      <Searchable value={query} onValueChange={setQuery} />
      <ul>
        {(isSorted ? found.sort() : found).map((subject) => (
          <li key={subject}>
            <NavigationLink value={subject}>{subject}</NavigationLink>
          </li>
        ))}
      </ul>

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Menu label="View">
            <Toggle pressed={isSorted} onPressedChange={setSorted}>
              Sort by Subject
            </Toggle>
            <Button onClick={() => setShown("alert")}>Check for Mail</Button>
          </Menu>
        </ToolbarItem>
        <ToolbarItem placement="secondaryAction">
          <Button onClick={() => setShown("confirmation")}>Empty Inbox</Button>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button icon={<SystemImage name="square.and.pencil" />} onClick={() => setShown("draft")}>
            Compose
          </Button>
        </ToolbarItem>
      </Toolbar>

      <Sheet {...presents("draft")}>
        <Draft onSend={(subject) => setSubjects([...subjects, subject])} />
      </Sheet>
      <ConfirmationDialog {...presents("confirmation")} title="Empty the inbox?">
        <Button buttonRole="destructive" onClick={() => setSubjects([])}>
          Delete All
        </Button>
      </ConfirmationDialog>
      <Alert {...presents("alert")} title="No New Mail" />
    </NavigationStack>
  );
}
