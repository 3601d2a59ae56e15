export function timeRuns(runs, work) {
  let total;
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    total = work();
    return performance.now() - start;
  });
  return { times, total };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
