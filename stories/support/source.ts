import type { StoryContext } from "@storybook/react-vite";
import { Fragment, isValidElement, type ReactElement, type ReactNode } from "react";
import * as library from "react-swiftui-toolbar";
import { Messages } from "./Messages.js";
import type { Wrapper } from "./wrappers.js";

type Props = Record<string, unknown>;

/** By identity, since a build shortens the names of functions. */
const EXPORT_NAMES = new Map<unknown, string>(
  Object.entries(library).map(([name, value]) => [value, name]),
);

function printValue(value: unknown): string {
  if (isValidElement<Props>(value)) {
    return value.type === Fragment ? `<>${printNode(value)}</>` : printNode(value);
  }
  if (typeof value === "function") return "mock" in value ? "console.log" : String(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;
  if (!value || typeof value !== "object") return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, each]) => `"${key}": ${printValue(each)}`);
  return `{ ${entries.join(", ")} }`;
}

function printProps(props: Props): string {
  return Object.entries(props)
    .filter(([name, value]) => name !== "children" && value !== undefined)
    .map(([name, value]) => {
      if (value === true) return name;
      const isPlainText = typeof value === "string" && !/["&]/.test(value);
      return isPlainText ? `${name}="${value}"` : `${name}={${printValue(value)}}`;
    })
    .join(" ");
}

function printElement({ type, props }: ReactElement<Props>): string {
  if (type === Messages) return "{/* The screen's content */}";
  const children = printNode(props.children as ReactNode);
  if (type === Fragment) return children;
  const tag = typeof type === "string" ? type : EXPORT_NAMES.get(type);
  if (!tag) {
    throw new Error(
      "This story renders a component that the library does not export, so its source could not " +
        "be pasted. Move its code to stories/examples, and give it the `example` parameter.",
    );
  }
  const opening = `<${tag} ${printProps(props)}`;
  return children ? `${opening}>\n${children}\n</${tag}>` : `${opening} />`;
}

function printNode(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(printNode).filter(Boolean).join("\n");
  if (isValidElement<Props>(node)) return printElement(node);
  if (typeof node !== "string" && typeof node !== "number") return "";
  return /[{}<>&]/.test(String(node)) ? `{${JSON.stringify(node)}}` : String(node);
}

function printModule(element: ReactElement): string {
  const jsx = printValue(element);
  const tags = new Set([...jsx.matchAll(/<([A-Z]\w*)/g)].map(([, tag]) => tag));
  return `import { ${[...tags].sort().join(", ")} } from "react-swiftui-toolbar";

    export function Example() { return (${jsx}); }`;
}

/** Writes the values of the controls where an example spreads them. */
function fillIn(example: string, args: Props): string {
  return example
    .replace(/\(args: [^)]*\)/, "()")
    .replace(/type \w+Props,?/, "")
    .replace("{...args}", () => printProps(args));
}

/**
 * A story as a module that can be pasted into an app. A story with state or a render prop has an
 * `example` parameter, the text of its file. Any other is printed from the elements that it renders.
 */
export function sourceOf(context: StoryContext): string {
  const { argTypes, parameters, originalStoryFn } = context;
  const args = Object.fromEntries(
    Object.entries(context.args).map(([name, value]) => [
      name,
      (typeof value === "string" && argTypes[name]?.mapping?.[value]) || value,
    ]),
  );
  const { example, wrapper } = parameters as { example?: string; wrapper?: Wrapper };
  if (example) return fillIn(example, args);
  const story = originalStoryFn(args, context) as ReactElement;
  return printModule(wrapper ? wrapper(story) : story);
}

export async function formattedSourceOf(context: StoryContext): Promise<string> {
  const [{ format }, estree, typescript] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/estree"),
    import("prettier/plugins/typescript"),
  ]);
  const plugins = [estree.default, typescript];
  return format(sourceOf(context), { parser: "typescript", plugins, objectWrap: "collapse" });
}
