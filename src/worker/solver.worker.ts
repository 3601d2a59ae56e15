import { answer, type Reply } from "./messages";
import { runNetworkTask, type TaskRequest } from "./networkTasks";

const send = (reply: Reply): void => self.postMessage(reply);

self.onmessage = ({ data }: MessageEvent<TaskRequest>): Promise<void> =>
  answer(send, (listeners) => runNetworkTask(data, listeners));
send({ kind: "ready" });
