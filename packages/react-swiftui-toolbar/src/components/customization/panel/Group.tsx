import { useId, type ReactElement } from "react";

interface ListProps {
  className: string;
  role: "list";
  "aria-labelledby": string;
}

interface GroupProps {
  title: string;
  children: (listProps: ListProps) => ReactElement;
}

/** A heading, and the list that it names. */
export function Group({ title, children }: GroupProps): ReactElement {
  const id = useId();
  return (
    <>
      <h2 id={id} className="tb-custom-note">
        {title}
      </h2>
      {/* Safari takes the role from a list that has no markers. */}
      {children({ className: "tb-custom-list", role: "list", "aria-labelledby": id })}
    </>
  );
}
