import { test } from "@playwright/test";
import { installViteApps } from "../support/apps.ts";
import { tarball } from "../support/folders.ts";

test("the tarball installs into a Vite app", () => installViteApps("tarball", tarball()));
