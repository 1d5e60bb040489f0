/** Lets a fixed number of tasks run at once, first come first served. */
export interface Slots {
  count: number;
  use: <Result>(task: () => Promise<Result>) => Promise<Result>;
}

export function createSlots(count: number): Slots {
  const waiting: (() => void)[] = [];
  let served = 0;
  let free = count;
  const release = (): void => {
    const next = waiting[served];
    if (next) {
      served++;
      next();
    } else {
      waiting.length = served = 0;
      free++;
    }
  };
  return {
    count,
    use: async (task) => {
      if (free > 0) free--;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await task();
      } finally {
        release();
      }
    },
  };
}
