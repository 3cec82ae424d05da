import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach } from "vitest";

// Code that loads on demand can take seconds while the other projects share the machine.
configure({ asyncUtilTimeout: 25_000 });

afterEach(cleanup);
