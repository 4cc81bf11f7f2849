import { explain } from "./explain.js";

/** What was read, and whether it still holds. `at` is when it was asked for, in milliseconds since 1970. */
export type Reading<T> =
  | { status: "known"; value: T; at: number }
  | { status: "stale"; value: T; at: number; problem: Problem }
  /** There is no problem while the first answer is on its way. */
  | { status: "unknown"; problem?: Problem };

/** As in a `GrubrelayError`. */
export interface Problem {
  code: string;
  message: string;
}

/** The value if it is known now. Nothing else may decide whether money moves. */
export const current = <T>(reading: Reading<T>): T | undefined =>
  reading.status === "known" ? reading.value : undefined;

/** The last value, however old. Show it with its age. */
export const latest = <T>(reading: Reading<T>): T | undefined =>
  reading.status === "unknown" ? undefined : reading.value;

export interface Pace {
  intervalMs: number;
  /** How long an answer may take before the last one counts as stale. */
  patienceMs: number;
  /** While this is true nothing is read, and so the reading goes stale. */
  idle?: () => boolean;
}

/** A read that hangs is given up after this many times the patience. */
const ABANDON_AFTER = 4;
const LATE: Problem = { code: "unavailable", message: "The answer is overdue." };

/** Reads something again and again, and reports each change of what is known about it. */
export class Watcher<T> {
  private reading: Reading<T> = { status: "unknown" };
  private turn = 0;
  private nextRead?: ReturnType<typeof setTimeout>;
  private expiry?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly read: () => Promise<T>,
    private readonly pace: Pace,
    private readonly onChange: (reading: Reading<T>) => void,
  ) {
    this.expireIn(pace.patienceMs);
    void this.refresh();
  }

  /** Reads at once. The answer to any earlier read is dropped. */
  async refresh(): Promise<void> {
    const turn = ++this.turn;
    const at = Date.now();
    const { intervalMs, patienceMs } = this.pace;
    // Timers stand still while a computer sleeps.
    if (this.reading.status === "known" && at > this.reading.at + intervalMs + patienceMs) this.doubt(LATE);
    this.readIn(ABANDON_AFTER * patienceMs);
    const answer = await this.read().then((value) => ({ value }), explain);
    if (turn !== this.turn) return;
    this.readIn(intervalMs);
    if (!("value" in answer)) return this.doubt(answer);
    const life = at + intervalMs + patienceMs - Date.now();
    this.expireIn(life);
    const { value } = answer;
    this.report(life > 0 ? { status: "known", value, at } : { status: "stale", value, at, problem: LATE });
  }

  stop(): void {
    this.turn++;
    clearTimeout(this.nextRead);
    clearTimeout(this.expiry);
  }

  private readIn(ms: number): void {
    clearTimeout(this.nextRead);
    this.nextRead = setTimeout(() => (this.pace.idle?.() ? this.readIn(this.pace.intervalMs) : this.refresh()), ms);
  }

  private expireIn(ms: number): void {
    clearTimeout(this.expiry);
    this.expiry = setTimeout(() => this.doubt(LATE), ms);
  }

  private doubt({ code, message }: Problem): void {
    clearTimeout(this.expiry);
    const last = this.reading;
    const problem = { code, message };
    this.report(last.status === "unknown" ? { ...last, problem } : { ...last, status: "stale", problem });
  }

  private report(reading: Reading<T>): void {
    this.reading = reading;
    this.onChange(reading);
  }
}
