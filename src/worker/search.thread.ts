// The entry point of a thread of Node's that searches.
import { parentPort, workerData } from "node:worker_threads";
import { loadHighs } from "../engines/programme/loadHighs";
import { answer, type Reply } from "./messages";
import type { TaskRequest } from "./networkTasks";
import type { AwaitedTask } from "./node";
import { runAnyTask } from "./searchTasks";

const port = parentPort;
if (!port) throw new Error("This file runs only as a worker thread.");

const awaited = workerData as AwaitedTask | undefined;
if (awaited) {
  const { request, replies, isAnswered } = awaited;
  const send = (reply: Reply): void => {
    replies.postMessage(reply);
    Atomics.store(isAnswered, 0, 1);
    Atomics.notify(isAnswered, 0);
  };
  void answer(send, () => runAnyTask(request, { highs: loadHighs }));
} else {
  const send = (reply: Reply): void => port.postMessage(reply);
  port.on("message", (request: TaskRequest) => {
    void answer(send, (listeners) => runAnyTask(request, { ...listeners, highs: loadHighs }));
  });
  send({ kind: "ready" });
}
