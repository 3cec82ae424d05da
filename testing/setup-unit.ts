import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach } from "vitest";
import { WAIT_TIMEOUT } from "./timeouts.ts";

configure({ asyncUtilTimeout: WAIT_TIMEOUT });

afterEach(cleanup);
