import tailwind from "@tailwindcss/vite";
import { chromium, type CDPSession, type Page } from "playwright";
import { chromiumLaunchOptions } from "../../../testing/chromium.ts";
import { buildPackage, buildScene, type BuiltFile } from "./build.ts";
import type { Options } from "./options.ts";
import { installProbes } from "./probes.ts";
import { baselineOf, type Scene } from "./scenes.ts";
import { serveScenes } from "./server.ts";

/** A new browser profile, with an empty page open. */
export interface Visit {
  page: Page;
  cdp: CDPSession;
  /** Goes to the scene. By default it waits until the code that loads after first paint is in. */
  load: (until?: "commit" | "load" | "networkidle") => Promise<void>;
}

/** A browser, and the scenes that it can visit. */
export interface Lab {
  browserVersion: string;
  options: Options;
  /** The scenes of the chosen libraries, with the baseline's after each of ours. */
  choose: (scenes: Scene[]) => Scene[];
  /** Builds a scene, once. */
  build: (scene: Scene) => Promise<BuiltFile[]>;
  /** Runs `measure` in a profile of its own, and fails if the page throws. */
  visit: <Result>(scene: Scene, measure: (visit: Visit) => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
/** The item scenes change the width of their container, which needs room to grow. */
const DESKTOP = { viewport: { width: 690, height: 400 } };

export async function openLab(options: Options): Promise<Lab> {
  const { libraries, baseline } = options;
  await Promise.all([buildPackage(), baseline && buildPackage("baseline", baseline)]);
  const browser = await chromium.launch(await chromiumLaunchOptions());
  const server = await serveScenes();
  const builds = new Map<string, Promise<BuiltFile[]>>();

  function build(scene: Scene): Promise<BuiltFile[]> {
    const files =
      builds.get(scene.id) ?? buildScene(scene, scene.library === "konsta" ? tailwind() : []);
    builds.set(scene.id, files);
    return files;
  }

  return {
    browserVersion: browser.version(),
    options,
    choose: (scenes) =>
      scenes
        .filter(({ library }) => libraries.some((chosen) => chosen === library))
        .flatMap((scene) =>
          baseline && scene.library === "ours" ? [scene, baselineOf(scene)] : [scene],
        ),
    build,
    async visit(scene, measure) {
      await build(scene);
      const context = await browser.newContext(scene.id.endsWith("items") ? DESKTOP : PHONE);
      try {
        const page = await context.newPage();
        const errors: Error[] = [];
        page.on("pageerror", (error) => errors.push(error));
        await page.addInitScript(installProbes);
        // The renderer's process starts here, outside any measurement.
        await page.goto(server.origin);
        const cdp = await context.newCDPSession(page);
        const result = await measure({
          page,
          cdp,
          async load(waitUntil = "networkidle") {
            await page.goto(`${server.origin}/${scene.id}/`, { waitUntil });
          },
        });
        if (errors[0]) throw new Error(`${scene.id} threw.`, { cause: errors[0] });
        return result;
      } catch (cause) {
        throw new Error(`${scene.id} could not be measured.`, { cause });
      } finally {
        await context.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
