import { useEffect, useState } from "preact/hooks";
import { explain } from "../src/index.js";

export interface Reading<T> {
  /** The last value that was read, which outlives a failure. */
  value?: T;
  problem?: string;
}

export interface Rhythm {
  pollMs: number;
  /** Each change reads again at once. */
  epoch: number;
}

/**
 * Calls `read` again and again while the page is in view. A new `read` starts afresh, so that one account's
 * figures never show under another. With `once`, the first success is the last call.
 */
export function usePoll<T>(read: (() => Promise<T>) | undefined, { pollMs, epoch }: Rhythm, once = false): Reading<T> {
  const [reading, setReading] = useState<Reading<T> & { of?: unknown }>({});
  const done = once && reading.of === read && reading.value !== undefined;
  // A new epoch is the signal to read at once.
  useEffect(() => {
    if (!read || done) return;
    let stopped = false;
    let timer: ReturnType<typeof setTimeout>;
    const step = async (first: boolean) => {
      if (first || !document.hidden) {
        const result: Reading<T> = await read().then(
          (value) => ({ value }),
          (error: unknown) => ({ problem: explain(error).message }),
        );
        if (stopped) return;
        setReading((last) => ({ value: last.of === read ? last.value : undefined, ...result, of: read }));
      }
      timer = setTimeout(step, pollMs, false);
    };
    void step(true);
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [read, done, pollMs, epoch]);
  return reading.of === read ? reading : {};
}

/** A text that outlives a reload. Where the browser forbids storage, it lasts as long as the page. */
export function useStored(key: string, initial = ""): [string, (text: string) => void] {
  const name = `grubrelay ${key}`;
  const [text, setText] = useState(() => tolerating(() => localStorage.getItem(name)) ?? initial);
  return [
    text,
    (next) => {
      setText(next);
      tolerating(() => (next === initial ? localStorage.removeItem(name) : localStorage.setItem(name, next)));
    },
  ];
}

function tolerating<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

export interface Outcome {
  kind: "working" | "done" | "failed";
  text: string;
}

/** Work that reports its progress, and resolves to the sentence that tells its result. */
export type Work = (report: (progress: string) => void) => Promise<string>;

/** Runs one piece of work at a time, and keeps what to tell the user about it. */
export function useAction(): [Outcome | undefined, (work: Work) => void] {
  const [outcome, setOutcome] = useState<Outcome>();
  const run = async (work: Work) => {
    if (outcome?.kind === "working") return;
    const report = (text: string) => setOutcome({ kind: "working", text });
    report("");
    try {
      setOutcome({ kind: "done", text: await work(report) });
    } catch (error) {
      setOutcome({ kind: "failed", text: explain(error).message });
    }
  };
  return [outcome, run];
}
