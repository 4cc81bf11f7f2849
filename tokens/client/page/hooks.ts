import { useEffect, useRef, useState } from "preact/hooks";
import { explain, type Reading, Watcher } from "../src/index.js";
import { sentenceFor } from "./words.js";

/** With the usual pace of 15 seconds, a hang shows within 25. */
const PATIENCE_MS = 10_000;
/** How long a message stays that asks nothing of the reader. */
const MESSAGE_MS = 8_000;

export interface Rhythm {
  pollMs: number;
  /** Each change reads again at once. */
  epoch: number;
}

/**
 * Keeps a reading up to date while the page is in view. A new `read` starts afresh, so that one account's
 * figures never show under another. With `once`, for what cannot change, the first answer stays known.
 */
export function usePoll<T>(read: (() => Promise<T>) | undefined, { pollMs, epoch }: Rhythm, once = false): Reading<T> {
  const [last, setLast] = useState<{ of: unknown; reading: Reading<T> }>();
  const running = useRef<{ watcher: Watcher<T>; epoch: number } | undefined>(undefined);
  useEffect(() => {
    if (!read) return;
    const pace = { intervalMs: pollMs, patienceMs: PATIENCE_MS, idle: () => document.hidden };
    const watcher = new Watcher(read, pace, (reading) => {
      if (once && reading.status === "known") stop();
      setLast({ of: read, reading });
    });
    const wake = () => document.hidden || watcher.refresh();
    const stop = () => {
      watcher.stop();
      running.current = undefined;
      document.removeEventListener("visibilitychange", wake);
    };
    running.current = { watcher, epoch };
    document.addEventListener("visibilitychange", wake);
    return stop;
  }, [read, pollMs, once]);
  useEffect(() => {
    if (running.current?.epoch !== epoch) void running.current?.watcher.refresh();
  }, [epoch]);
  return last && last.of === read ? last.reading : { status: "unknown" };
}

/** The time, a second at a time. */
export function useNow(): number {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 1_000);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}

export interface Outcome {
  kind: "working" | "done" | "failed";
  text: string;
}

/** Work that reports its progress, and resolves to the sentence that tells its result. */
export type Work = (report: (progress: string) => void) => Promise<string>;

/** Runs work, and keeps what to tell the user about the latest. A wallet may leave earlier work unanswered for good. */
export function useAction(): [Outcome | undefined, (work: Work) => void] {
  const [outcome, setOutcome] = useState<Outcome>();
  const latest = useRef(0);
  const run = async (work: Work) => {
    const turn = ++latest.current;
    const tell = (next?: Outcome) => turn === latest.current && setOutcome(next);
    const report = (text: string) => void tell({ kind: "working", text });
    report("");
    try {
      tell({ kind: "done", text: await work(report) });
    } catch (error) {
      const failure = explain(error);
      tell({ kind: "failed", text: sentenceFor(failure) });
      if (failure.code !== "refused") return;
    }
    setTimeout(tell, MESSAGE_MS);
  };
  return [outcome, run];
}
