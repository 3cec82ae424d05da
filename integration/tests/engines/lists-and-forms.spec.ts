import { expect } from "@playwright/test";
import { testInEachEngine } from "./each-engine.ts";

const formData = () => Object.fromEntries(new FormData(document.forms[0]));

testInEachEngine({
  async "selecting and reordering"(user) {
    await user.open("mail");
    await user.choose("Select");
    await user.choose("Garden Share.*", "checkbox");
    await user.press("Shift", "ArrowDown");
    await user.seesTexts("[data-bar] [role=status]").toEqual(["2 Selected"]);
    await user.look("selected");
    await user.choose("Delete");
    await user.seesCount("button", "Select").toBe(1);
    await user.seesCount("button", "(Garden Share|Night Train).*").toBe(0);

    await user.choose("Back");
    await user.choose("Edit");
    await user.dragBy([0, 110], "Reorder Inbox");
    await user
      .seesTexts("[aria-label=Mailboxes] [role=listitem]")
      .toEqual(
        ["Flagged", "Archive", "Inbox", "Trash"].map((name) => expect.stringContaining(name)),
      );
  },

  async form(user) {
    await user.open("settings");
    await user.choose("Email", "textbox");
    await user.run(() => document.activeElement.select());
    await user.type("wren");
    await user.choose("Save");
    await user
      .seesTexts("form [role=alert]")
      .toContainEqual(expect.stringMatching(/^Enter an address/));
    await user.sees(() => document.activeElement.name).toBe("email");
    await user.look("invalid");

    await user.run(() => document.activeElement.select());
    await user.type("oak@example.com");
    await user.choose("Notifications", "switch");
    await user.choose("Summary.*");
    await user.choose("Weekly", "menuitemradio");
    await user.choose("Save");
    await user
      .seesTexts("form [role=status]")
      .toEqual([expect.stringContaining("oak@example.com")]);
    await user.sees(formData).toMatchObject({ email: "oak@example.com", summary: "weekly" });
    await user.sees(formData).not.toHaveProperty("notifications");
  },

  // Last, since WebKit's driver holds the right button down for good, and no drag can follow.
  async "swipe actions and a context menu"(user) {
    await user.open("mail");
    await user.dragBy([-180, 0], "Print Studio.*");
    await user.look("swiped");
    await user.choose("Archive");
    await user.seesCount("button", "Print Studio.*").toBe(0);

    await user.rightClick("Choir.*");
    await user.seesCount("menu").toBe(1);
    await user.look("context menu");
    await user.choose("Flag", "menuitem");
    await user.seesCount("button", "Choir.*Flagged.*").toBe(1);
  },
});
