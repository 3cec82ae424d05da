import { useState } from "react";
import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, iconButtons } from "../../../../../../testing/bars.tsx";
import { render } from "../../../../../../testing/render.tsx";
import { Alert, Button, NavigationStack, Toolbar, ToolbarOverflowMenu } from "../../../index.js";

function DeleteButton({ onDelete }: { onDelete: () => void }) {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button onClick={() => setAsking(true)}>Delete photo</Button>
      <Alert title="Delete it?" open={isAsking} onOpenChange={setAsking}>
        <Button onClick={onDelete}>Yes</Button>
      </Alert>
    </>
  );
}

function Photo() {
  const [isDeleted, setDeleted] = useState(false);
  return (
    <NavigationStack>
      <Toolbar>
        {iconButtons("a")}
        <ToolbarOverflowMenu>
          <Button>Add</Button>
          {!isDeleted && <DeleteButton onDelete={() => setDeleted(true)} />}
        </ToolbarOverflowMenu>
      </Toolbar>
    </NavigationStack>
  );
}

test("an alert that is removed along with its row of More returns the focus to More", async () => {
  render(<Photo />);
  await button("More").click();
  await page.getByRole("menuitem", { name: "Delete photo" }).click();
  await userEvent.click(button("Yes"));
  await expect.element(page.getByRole("alertdialog")).not.toBeInTheDocument();
  await expect.element(button("More")).toHaveFocus();
});
