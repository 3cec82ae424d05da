import type { Visit } from "./lab.ts";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Start and duration on the wall clock, and duration on the thread's own, in microseconds. */
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { data?: { url?: string } };
}

export interface Work {
  /** The main thread's CPU time in script, style and layout, in milliseconds. */
  time: number;
  layouts: number;
  /** The layouts that ran inside a script, because it asked for a size. */
  forcedLayouts: number;
}

const SCRIPT = ["FunctionCall", "RunMicrotasks", "EvaluateScript"];
const WORK = [...SCRIPT, "UpdateLayoutTree", "Layout"];

function workIn(events: TraceEvent[]): Work {
  const mark = events.find(({ name }) => name === "TimeStamp");
  if (!mark) throw new Error("The trace does not show the page's main thread.");
  const own = events
    .filter(({ name, pid, tid }) => pid === mark.pid && tid === mark.tid && WORK.includes(name))
    // The benchmark's own callbacks come from no file.
    .filter(({ name, args }) => name !== "FunctionCall" || args?.data?.url)
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));

  const work: Work = { time: 0, layouts: 0, forcedLayouts: 0 };
  let outer = { end: 0, isScript: false };
  for (const { name, ts, dur = 0, tdur = dur } of own) {
    if (ts >= outer.end) {
      outer = { end: ts + dur, isScript: SCRIPT.includes(name) };
      work.time += tdur / 1000;
    }
    if (name !== "Layout") continue;
    work.layouts++;
    if (outer.isScript) work.forcedLayouts++;
  }
  return work;
}

/** Traces `act`. The protocol's ScriptDuration would be quicker, but a trace names microtasks too. */
export async function traceWork({ page, cdp }: Visit, act: () => Promise<unknown>): Promise<Work> {
  const events: TraceEvent[] = [];
  const collect = ({ value }: { value: object[] }): unknown =>
    events.push(...(value as TraceEvent[]));
  cdp.on("Tracing.dataCollected", collect);
  await cdp.send("Tracing.start", {
    traceConfig: { includedCategories: ["devtools.timeline", "v8.execute"] },
  });
  await page.evaluate(() => console.timeStamp("start"));
  await act();
  const complete = new Promise((resolve) => cdp.once("Tracing.tracingComplete", resolve));
  await cdp.send("Tracing.end");
  await complete;
  cdp.off("Tracing.dataCollected", collect);
  return workIn(events);
}

/** Starts a clock of all the main thread's CPU time, painting too. Returns its reader, in ms. */
export async function startCpuClock({ cdp }: Visit): Promise<() => Promise<number>> {
  // The total is not reset when the domain is enabled again.
  const total = async (): Promise<number> => {
    const { metrics } = await cdp.send("Performance.getMetrics");
    return (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN) * 1000;
  };
  await cdp.send("Performance.enable", { timeDomain: "threadTicks" });
  const start = await total();
  return async () => (await total()) - start;
}

export interface Memory {
  heapKilobytes: number;
  nodes: number;
  listeners: number;
}

/** What is still alive after a full collection. */
export async function liveMemory({ cdp }: Visit): Promise<Memory> {
  // Nodes that the first collection frees can hold objects that only the second finds.
  await cdp.send("HeapProfiler.collectGarbage");
  await cdp.send("HeapProfiler.collectGarbage");
  const { usedSize } = await cdp.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await cdp.send("Memory.getDOMCounters");
  return { heapKilobytes: usedSize / 1000, nodes, listeners: jsEventListeners };
}

export interface Cost {
  /** The main thread's CPU time, in milliseconds. */
  time: number;
  /** The kilobytes of JS heap that stay alive. */
  heap: number;
}

export async function costOf(visit: Visit, act: () => Promise<unknown>): Promise<Cost> {
  const before = await liveMemory(visit);
  const readClock = await startCpuClock(visit);
  await act();
  const time = await readClock();
  const after = await liveMemory(visit);
  return { time, heap: after.heapKilobytes - before.heapKilobytes };
}

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

/** The kilobytes of the heap that hold the page's data, and those that hold compiled code. */
export async function heapByKind({ cdp }: Visit): Promise<Record<"data" | "code", number>> {
  let text = "";
  const collect = ({ chunk }: { chunk: string }): unknown => (text += chunk);
  cdp.on("HeapProfiler.addHeapSnapshotChunk", collect);
  await cdp.send("HeapProfiler.takeHeapSnapshot");
  cdp.off("HeapProfiler.addHeapSnapshotChunk", collect);

  const { snapshot, nodes } = JSON.parse(text) as HeapSnapshot;
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const kilobytes = { data: 0, code: 0 };
  for (let start = 0; start < nodes.length; start += fields.length) {
    const field = (name: string): number => nodes[start + fields.indexOf(name)] ?? NaN;
    const type = types[field("type")];
    // Native entries are the browser's own, outside the JS heap.
    if (type !== "native")
      kilobytes[type === "code" ? "code" : "data"] += field("self_size") / 1000;
  }
  return kilobytes;
}

export async function slowCpu({ cdp }: Visit): Promise<void> {
  await cdp.send("Emulation.setCPUThrottlingRate", { rate: 4 });
}

export async function restoreCpu({ cdp }: Visit): Promise<void> {
  await cdp.send("Emulation.setCPUThrottlingRate", { rate: 1 });
}
