import { test } from "@playwright/test";
import { installApp } from "../support/apps.ts";
import { scratch, tarball } from "../support/folders.ts";

test("a Jest app installs the tarball", () => installApp("jest", scratch("jest"), tarball()));
