import { InfeasibleError, TransportError } from "../../src";
import { gridModel } from "../../src/library/gridModel";
import { Background } from "../../src/worker/background";
import { toFailure } from "../../src/worker/messages";
import { searchWorkerKind } from "../../src/worker/workerQueue";
import { attempt } from "../support/checker";

const ones = new Array(101).fill(1);
const large = () => gridModel({ costs: ones.map(() => ones), supply: ones, demand: ones });

/** Workers that do only what the test tells them to. Real ones are run by the browser tests. */
function scripted() {
  const workers = [];
  const create = () => {
    const worker = {
      requests: [],
      postMessage: (request) => worker.requests.push(request),
      terminate: jest.fn(),
      say: (data) => worker.onmessage({ data }),
    };
    return workers[workers.push(worker) - 1];
  };
  const solver = { create, lost: () => new Error("The background solver stopped."), secondsToStart: 10 };
  const background = new Background(solver, searchWorkerKind(create, 2));
  const run = (task, model, options, watch) => background.watchedBy(watch)(task, { model, options });
  return { queue: { run, background }, workers };
}

afterEach(() => jest.useRealTimers());

test("a small model needs no worker", async () => {
  const { queue, workers } = scripted();
  expect((await queue.run("solve", gridModel({ costs: [[3]], supply: [2], demand: [2] }), {})).totalCost).toBe(6);
  expect(workers).toEqual([]);
});

test("a worker that dies fails its own task with a message, and the next task gets a new one", async () => {
  const { queue, workers } = scripted();
  const first = queue.run("solve", large(), {});
  const second = queue.run("solve", large(), {});
  workers[0].say({ kind: "ready" });
  workers[0].onerror();
  await expect(first).rejects.toThrow(/background solver stopped/);
  workers[1].say({ kind: "ready" });
  workers[1].say({ kind: "done", result: "second's" });
  expect(await second).toBe("second's");
});

/** What the page gets when a worker's task throws this error. */
function acrossTheWorker(error) {
  const { queue, workers } = scripted();
  const result = queue.run("solve", large(), {});
  workers[0].say({ kind: "ready" });
  workers[0].say(structuredClone({ kind: "failed", ...toFailure(error) }));
  return result.catch((received) => received);
}

test("an error keeps its class, code and details across the worker", async () => {
  const infeasible = await acrossTheWorker(attempt({ costs: [[1, null]], supply: [9], demand: [5, 4] }));
  expect(infeasible).toBeInstanceOf(InfeasibleError);
  expect(infeasible).toMatchObject({
    code: "infeasible",
    partialHelps: true,
    bottleneck: { sites: ["Destination 2"], required: 4, possible: 0 },
  });

  const unbounded = await acrossTheWorker(new TransportError("unbounded", "No limit."));
  expect([unbounded.constructor, unbounded.code, unbounded.message]).toEqual([
    TransportError,
    "unbounded",
    "No limit.",
  ]);

  const fault = await acrossTheWorker(new RangeError("Too long."));
  expect([fault.name, fault.code, fault.message]).toEqual(["RangeError", undefined, "Too long."]);
});

test("a worker that never answers leaves the task to the page", async () => {
  jest.useFakeTimers();
  const result = scripted().queue.run("solve", large(), {});
  jest.runAllTimers();
  expect((await result).totalCost).toBe(101);
});

test("a cancelled task that is still waiting is never sent, and spares the running one", async () => {
  const { queue, workers } = scripted();
  const stale = new AbortController();
  const running = queue.run("solve", large(), {});
  const waiting = queue.run("steps", large(), {}, { signal: stale.signal });
  workers[0].say({ kind: "ready" });
  stale.abort();
  await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
  workers[0].say({ kind: "failed", ...toFailure(new TransportError("infeasible", "No.")) });
  await expect(running).rejects.toMatchObject({ code: "infeasible", message: "No." });
  expect(workers[0].requests.map(({ task }) => task)).toEqual(["solve"]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a large model can be used again after it has gone to a worker", () => {
  const { queue, workers } = scripted();
  const model = large();
  void queue.run("solve", model, {});
  workers[0].say({ kind: "ready" });
  const sent = workers[0].requests[0].model.cost;
  expect([...sent]).toEqual([...model.cost]);
  expect(sent.buffer).not.toBe(model.cost.buffer);
});

describe("a search", () => {
  const plan = { status: "feasible", totalCost: 9, design: { bound: 1 } };

  test("is made once for all who ask, until it is forgotten", async () => {
    const { queue, workers } = scripted();
    const asked = [queue.run("design", large(), {}), queue.run("design", large(), {})];
    workers[0].say({ kind: "ready" });
    workers[0].say({ kind: "done", result: plan });
    expect(await Promise.all([...asked, queue.run("design", large(), {})])).toEqual([plan, plan, plan]);
    expect(workers[0].requests).toHaveLength(1);
    queue.background.forgetSearches();
    void queue.run("design", large(), {});
    expect(workers[0].requests).toHaveLength(2);
  });

  test("that is stopped gives its best plan with the latest bound, now and when it is asked again", async () => {
    const { queue, workers } = scripted();
    const stopper = new AbortController();
    const result = queue.run("design", large(), {}, { stop: stopper.signal });
    workers[0].say({ kind: "ready" });
    workers[0].say({ kind: "progress", search: { best: 9, bound: 1, plan } });
    workers[0].say({ kind: "progress", search: { best: 9, bound: 7 } });
    stopper.abort();
    expect(await result).toMatchObject({ totalCost: 9, design: { bound: 7 } });
    expect(workers[0].terminate).toHaveBeenCalled();
    expect(await queue.run("design", large(), {})).toBe(await result);
  });

  test("that is stopped with no plan is abandoned", async () => {
    const { queue, workers } = scripted();
    const stopper = new AbortController();
    const result = queue.run("design", large(), {}, { stop: stopper.signal });
    workers[0].say({ kind: "ready" });
    stopper.abort();
    await expect(result).rejects.toMatchObject({ name: "AbortError" });
  });

  test("never runs on the page", async () => {
    const { queue, workers } = scripted();
    const result = queue.run("design", large(), {});
    workers[0].onerror();
    await expect(result).rejects.toThrow("The search could not be started");
  });
});
