import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { type Problem, solve } from "../../src/index.js";
import { answer } from "../../ui/solver/answer.js";
import { createSolver, GRACE_MS } from "../../ui/solver/client.js";
import type { Pace, Reply, Request } from "../../ui/solver/protocol.js";

function problemOf(count: number) {
  const sites = Array.from({ length: count }, (_, index) => ({
    id: `${index}`,
    x: (index * 137) % 400,
    y: (index * 71) % 300,
    label: { width: 40, height: 16 },
  }));
  return { frame: { x: 0, y: 0, width: 400, height: 300 }, sites, options: { sides: ["left", "right"] as const } };
}

function layOut(problem: Problem, pace: Pace = "watched") {
  return { kind: "lay-out", request: { problem, mayGrow: [] }, pace } satisfies Request;
}

describe("the client", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function start() {
    const threads: { requests: Request[]; isStopped: boolean; finish: () => void }[] = [];
    const solver = createSolver((onReply) => {
      const requests: Request[] = [];
      const thread = { requests, isStopped: false, finish: () => answer(requests.at(-1)!, onReply) };
      threads.push(thread);
      return { post: (request) => requests.push(request), stop: () => (thread.isStopped = true) };
    });
    return { solver, threads };
  }

  test("keeps one thread through quick jobs, and runs only the newest of those that wait", async () => {
    const { solver, threads } = start();
    const heard = vi.fn();
    void solver.ask(layOut(problemOf(1)), heard).then(heard);
    void solver.ask(layOut(problemOf(2))).then(heard);
    const newest = solver.ask(layOut(problemOf(3)));
    threads[0].finish();
    vi.advanceTimersByTime(10 * GRACE_MS);
    threads[0].finish();
    expect((await newest).layout.labels).toHaveLength(3);
    expect(heard).not.toHaveBeenCalled();
    expect(threads.map(({ requests, isStopped }) => [requests.length, isStopped])).toEqual([[2, false]]);
  });

  test("ends a thread whose superseded job runs on", async () => {
    const { solver, threads } = start();
    void solver.ask(layOut(problemOf(1)));
    const newest = solver.ask(layOut(problemOf(2)));
    vi.advanceTimersByTime(GRACE_MS);
    threads[1].finish();
    expect((await newest).layout.labels).toHaveLength(2);
    expect(threads.map(({ isStopped }) => isStopped)).toEqual([true, false]);
  });

  test("ends a cancelled job's thread, and leaves an idle one alone", () => {
    const { solver, threads } = start();
    void solver.ask(layOut(problemOf(1)));
    threads[0].finish();
    solver.cancel();
    vi.advanceTimersByTime(GRACE_MS);
    expect(threads[0].isStopped).toBe(false);
    void solver.ask(layOut(problemOf(2)));
    solver.cancel();
    vi.advanceTimersByTime(GRACE_MS);
    expect(threads.map(({ isStopped }) => isStopped)).toEqual([true]);
  });

  test("rejects with the solver's message", async () => {
    const { solver, threads } = start();
    const refused = solver.ask(layOut({ ...problemOf(1), options: { gap: -1 } }));
    threads[0].finish();
    await expect(refused).rejects.toThrow(/gap/);
  });
});

test("a quick solve that is out of time answers with the search's first layout", () => {
  const problem = problemOf(24);
  const found: unknown[] = [];
  solve(problem, { onProgress: ({ layout }) => layout && found.push(layout) });
  const replies: Reply[] = [];
  let clock = 0;
  answer(
    layOut(problem, "quick"),
    (reply) => replies.push(reply),
    () => (clock += 1000),
  );
  expect(found.length).toBeGreaterThan(0);
  expect(replies).toEqual([{ kind: "answer", answer: { problem, layout: found[0] } }]);
});
