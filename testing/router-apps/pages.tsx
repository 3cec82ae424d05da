import { createContext, useContext, useState, type ReactElement, type ReactNode } from "react";
import {
  Alert,
  BackButton,
  Button,
  NavigationTitle,
  Sheet,
  Toolbar,
  useDismiss,
} from "react-swiftui-toolbar";
import type { AppOptions } from "./types.ts";

export type Navigate = (to: string, replace?: boolean) => void;

/** `/` is "Home", and `/a/b` is "a/b". */
export const nameOf = (pathname: string): string => decodeURI(pathname.slice(1)) || "Home";

interface PageProps {
  name: string;
  navigate: Navigate;
  guard?: (isOn: boolean) => ReactNode;
}

function Dismiss(): ReactElement {
  return <button onClick={useDismiss()}>Dismiss</button>;
}

export const BackContext = createContext<AppOptions["back"]>(undefined);

function OwnBack({ isDirty }: { isDirty: boolean }): ReactNode {
  const back = useContext(BackContext);
  const [isAsking, setAsking] = useState(false);
  const dismiss = useDismiss();
  if (back !== "asks") return back && <BackButton onClick={() => dismiss()} />;
  return (
    <>
      {isDirty && <BackButton onClick={() => setAsking(true)} />}
      <Alert title="Discard the draft?" open={isAsking} onOpenChange={setAsking}>
        <Button buttonRole="cancel">Keep</Button>
        <Button onClick={dismiss}>Discard</Button>
      </Alert>
    </>
  );
}

export function Page({ name, navigate, guard }: PageProps): ReactElement {
  const [draft, setDraft] = useState("");
  const [isOpen, setOpen] = useState(false);
  const link = (to: string, text: string, replace?: boolean): ReactElement => (
    <a href={to} onClick={(event) => (event.preventDefault(), navigate(to, replace))}>
      {text}{" "}
    </a>
  );
  const here = name === "Home" ? "" : `/${name}`;
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <Toolbar>
        <button onClick={() => setOpen(true)}>Edit {name}</button>
      </Toolbar>
      <Sheet open={isOpen} onOpenChange={setOpen} aria-label="Editor">
        {link(`${here}/a`, "From the sheet")}
      </Sheet>
      <div style={{ height: 1500 }} />
      <p style={{ margin: 40 }}>Content of {name}</p>
      <input aria-label="Draft" value={draft} onChange={(event) => setDraft(event.target.value)} />
      {link(`${here}/a`, "Deeper")}
      {link(`${here}/b`, "Other")}
      {link(`${here}/c`, "Replace", true)}
      {link(`${here}/c#end`, "Replace at its end", true)}
      {link(`${here}?sort=date`, "Sort")}
      {link("/", "Go home")}
      <a href="#end">To the end</a>
      <Dismiss />
      {name !== "Home" && <OwnBack isDirty={draft !== ""} />}
      {guard?.(draft !== "")}
      <div style={{ height: 1500 }} />
      <div id="end" />
    </>
  );
}

export const ErrorPage = (): ReactElement => <NavigationTitle>Failed</NavigationTitle>;

export function Prompt({ stay, leave }: { stay: () => void; leave: () => void }): ReactElement {
  return (
    <>
      <button onClick={stay}>Stay</button>
      <button onClick={leave}>Leave</button>
    </>
  );
}
