import { expect, test } from "@playwright/test";
import { scratch } from "../../support/folders.ts";
import { serve, type Site } from "../../support/serve.ts";
import { ENGINES } from "./drivers.ts";
import { createUser } from "./user.ts";

/** WebKitGTK's window goes little narrower than this. */
const PHONE = 450;

type Flow = (user: ReturnType<typeof createUser>) => Promise<void>;

/** Makes a test of each flow in each engine. A flow starts at a phone's width, and must log nothing. */
export function testInEachEngine(flows: Record<string, Flow>): void {
  for (const [engine, launch] of Object.entries(ENGINES)) {
    test.describe(engine, () => {
      let site: Site;
      let user: ReturnType<typeof createUser>;

      test.beforeAll(async () => {
        site = await serve(scratch("demo"));
        user = createUser(await launch(), site);
      });
      test.afterAll(async () => {
        await user?.close();
        await site?.stop();
      });
      test.afterEach(async () => {
        await user.look("end");
        expect(await user.run(() => window.logged)).toEqual([]);
      });

      for (const [name, flow] of Object.entries(flows)) {
        test(name, async () => {
          await user.resize(PHONE);
          await flow(user);
        });
      }
    });
  }
}
