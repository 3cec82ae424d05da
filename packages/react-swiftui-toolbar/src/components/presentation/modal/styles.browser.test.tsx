import { createPortal } from "react-dom";
import { expect, onTestFinished, test } from "vitest";
import { render } from "../../../../../../testing/render.tsx";
import { Alert, Button, NavigationStack } from "../../../index.js";
import library from "../../../styles.css?inline";

const APP = ".wide { inline-size: 350px; border-radius: 3px } .red { background: red }";

test.each([
  ["after the stylesheet", library + APP],
  ["in a later layer", `@layer toolbar { ${library} } @layer utilities { ${APP} }`],
])("an app's classes %s win over the styles that a dialog brings", async (_, css) => {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: "open" });
  root.appendChild(document.createElement("style")).textContent = css;
  const alert = (
    <NavigationStack>
      <Alert open title="Delete?" className="wide">
        <Button className="red">Delete</Button>
      </Alert>
    </NavigationStack>
  );
  render(createPortal(alert, root));
  await expect.poll(() => root.querySelector("[role=alertdialog]")).not.toBeNull();

  const { position, width, borderRadius } = getComputedStyle(root.querySelector(".wide")!);
  expect([position, width, borderRadius]).toEqual(["absolute", "350px", "3px"]);
  expect(getComputedStyle(root.querySelector(".red")!).backgroundColor).toBe("rgb(255, 0, 0)");
});
