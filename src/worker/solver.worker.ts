import { TransportError } from "../solver/errors";
import { type Reply, type Request, runTask } from "./tasks";

function reply(message: Reply): void {
  self.postMessage(message);
}

self.onmessage = ({ data }: MessageEvent<Request>): void => {
  try {
    reply({ kind: "done", result: runTask(data, (share) => reply({ kind: "progress", share })) });
  } catch (error) {
    reply({
      kind: "failed",
      code: error instanceof TransportError ? error.code : undefined,
      message: (error as Error).message,
    });
  }
};

reply({ kind: "ready" });
