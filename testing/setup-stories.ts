import { server } from "vitest/browser";
import { setPainting } from "./painting.ts";

setPainting(!server.config.browser.headless);
