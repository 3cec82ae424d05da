import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { expect } from "@playwright/test";

/** What npm and Playwright tell their children about this project would mislead another's tools. */
const INHERITED = /^(npm_(package|lifecycle|command|config_(local_)?prefix)|FORCE_COLOR|NODE_ENV)/;

function launch(cwd: string, [command, ...args]: string[], detached: boolean) {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const env = { ...Object.fromEntries(own), NO_COLOR: "1" };
  const child = spawn(command!, args, { cwd, env, detached, stdio: ["ignore", "pipe", "pipe"] });
  const chunks: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => chunks.push(data));
  return { child, output: () => Buffer.concat(chunks).toString() };
}

/** Runs a command to its end and returns all that it printed. If it fails, that is the error. */
export async function run(cwd: string, ...command: string[]): Promise<string> {
  const { child, output } = launch(cwd, command, false);
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`\`${command.join(" ")}\` failed in ${cwd}:\n${output()}`);
  return output();
}

export interface Service {
  url: string;
  output: () => string;
  stop: () => Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a server on a free loopback port, and waits until it answers at `readyPath`. */
export async function startService(
  cwd: string,
  command: (port: number) => string[],
  readyPath = "/",
): Promise<Service> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  // In a process group of its own, so that its children end with it.
  const { child, output } = launch(cwd, command(port), true);
  await once(child, "spawn");
  const exited = once(child, "exit");
  const stop = async (): Promise<void> => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!);
    await exited;
  };

  try {
    await expect(() => fetch(url + readyPath)).toPass({ timeout: 120_000 });
  } catch {
    await stop();
    throw new Error(`\`${command(port).join(" ")}\` did not answer:\n${output()}`);
  }
  return { url, output, stop };
}
