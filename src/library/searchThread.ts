// The entry point of a thread that searches.
import { parentPort } from "node:worker_threads";
import { loadHighs } from "../engines/programme/loadHighs";
import { answerSearch, type SearchRequest } from "../worker/searchTasks";

const port = parentPort;
if (!port) throw new Error("This file runs only as a worker thread.");
port.on(
  "message",
  (request: SearchRequest) => void answerSearch(request, loadHighs, (reply) => port.postMessage(reply)),
);
