export function missingRouter(entry: string, fix: string): Error {
  return new Error(
    `[react-swiftui-toolbar] <RouterStack> from "react-swiftui-toolbar/${entry}" has no router ` +
      `around it. ${fix}`,
  );
}
