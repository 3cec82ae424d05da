import type { Decorator } from "@storybook/react-vite";
import { NavigationStack, NavigationTitle } from "react-swiftui-toolbar";

/** Makes the story the content of a screen with this title. */
export function titled(title: string): Decorator {
  return (Story) => (
    <NavigationStack destination={(value) => <NavigationTitle>{String(value)}</NavigationTitle>}>
      <NavigationTitle>{title}</NavigationTitle>
      <Story />
    </NavigationStack>
  );
}
