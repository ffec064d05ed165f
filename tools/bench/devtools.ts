// The parts of the benchmark that need the Chrome DevTools Protocol (CDP): measuring the heap and
// throttling the CPU.

import type { CDPSession, Page } from "@playwright/test";

interface HeapUsage {
  usedSize: number;
  backingStorageSize?: number;
}

/** Playwright offers no CDP session for a worker, so the command is relayed through the page's session. */
function sendToWorker<Result>(session: CDPSession, sessionId: string, method: string): Promise<Result> {
  return new Promise((resolve, reject) => {
    const listen = ({ message }: { message: string }): void => {
      const reply: { id?: number; result: Result; error?: { message: string } } = JSON.parse(message);
      if (reply.id === undefined) return;
      session.off("Target.receivedMessageFromTarget", listen);
      if (reply.error) reject(new Error(reply.error.message));
      else resolve(reply.result);
    };
    session.on("Target.receivedMessageFromTarget", listen);
    session
      .send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method }) })
      .catch(reject);
  });
}

/** Bytes of objects and array buffers in the page and its workers, after a garbage collection. */
export async function heapBytes(session: CDPSession): Promise<number> {
  await session.send("HeapProfiler.collectGarbage");
  const heaps: HeapUsage[] = [await session.send("Runtime.getHeapUsage")];
  const { targetInfos } = await session.send("Target.getTargets");
  for (const { targetId } of targetInfos.filter(({ type }) => type === "worker")) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    await sendToWorker(session, sessionId, "HeapProfiler.collectGarbage");
    heaps.push(await sendToWorker<HeapUsage>(session, sessionId, "Runtime.getHeapUsage"));
    await session.send("Target.detachFromTarget", { sessionId });
  }
  return heaps.reduce(
    (total, { usedSize, backingStorageSize = 0 }) => total + usedSize + backingStorageSize,
    0,
  );
}

/**
 * CDP throttles only the main thread, but cells are baked in a worker. This script simulates a slow worker:
 * it busy-waits before each reply until the job has taken `times` as long.
 */
function slowWorkerScript(times: number): string {
  return `{
    self.original ??= { onmessage: self.onmessage, postMessage: self.postMessage.bind(self) };
    let start = 0;
    self.onmessage = (event) => {
      start = performance.now();
      original.onmessage(event);
    };
    self.postMessage = (...reply) => {
      const until = start + (performance.now() - start) * ${times};
      while (performance.now() < until);
      original.postMessage(...reply);
    };
    undefined;
  }`;
}

export async function slowCpu(page: Page, session: CDPSession, times: number): Promise<void> {
  await session.send("Emulation.setCPUThrottlingRate", { rate: times });
  for (const worker of page.workers()) await worker.evaluate(slowWorkerScript(times));
}
