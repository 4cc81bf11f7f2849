// What the lists of deposits and of redemptions share.
import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { current, type List, latest, type Reading } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { useAction, usePoll, type Work } from "./hooks.js";
import { Button, Doubt, Message, Problem } from "./parts.js";
import type { Facts, Row } from "./rows.js";
import { dated } from "./words.js";

const PAGE_ROWS = 5;

const labels: Record<NonNullable<Row["offer"]>, string> = {
  mint: "Mint",
  burn: "Burn the tokens",
  expire: "Start the refund",
  refund: "Take the tokens back",
};

export function factsOf<T>({ token, config, trust, minting }: Bridge, list: Reading<List<T>>): Facts {
  return {
    terms: token.terms,
    keeper: config.keeper,
    fresh: list.status === "known",
    trust: latest(trust),
    minting: current(minting),
    bitcoinHeight: latest(list)?.bitcoinHeight,
  };
}

interface PagedProps<T> {
  id: string;
  title: string;
  reading: Reading<List<T>>;
  /** For a list that is known to be empty. */
  none: string;
  needsYou(item: T): boolean;
  /** Asks the server for more than it has listed. */
  more?(): void;
  children(item: T): ComponentChildren;
}

export function Paged<T>({ id, title, reading, none, needsYou, more, children }: PagedProps<T>) {
  const [wanted, setFirst] = useState(0);
  const { items = [], gaps = [], truncated = false } = latest(reading) ?? {};
  const first = wanted < items.length ? wanted : 0;
  const end = Math.min(first + PAGE_ROWS, items.length);
  const waiting = items.slice(end).filter(needsYou).length;
  return (
    <div id={id} class="stack" tabIndex={-1}>
      <h3>{title}</h3>
      <Doubt what="This list" reading={reading} loading="Reading…" />
      <Problem>{gaps.length > 0 && `Payments may be missing: ${gaps.join("; ")}.`}</Problem>
      {current(reading) && items.length + gaps.length === 0 && <p class="quiet">{none}</p>}
      <ul class="rows">{items.slice(first, end).map(children)}</ul>
      {items.length > PAGE_ROWS && (
        <nav class="row" aria-label={`Pages of ${title.toLowerCase()}`}>
          <p class="grow quiet">
            {first + 1} to {end} of {items.length}
            {truncated && more && " or more"}.{waiting > 0 && ` You can act on ${waiting} of the older ones.`}
          </p>
          {first > 0 && (
            <Button plain onClick={() => setFirst(first - PAGE_ROWS)}>
              Newer
            </Button>
          )}
          {end < items.length && (
            <Button plain onClick={() => setFirst(end)}>
              Older
            </Button>
          )}
          {end === items.length && truncated && more && (
            <Button plain onClick={more}>
              Load older ones
            </Button>
          )}
        </nav>
      )}
    </div>
  );
}

interface ItemProps {
  bridge: Bridge;
  row: Row;
  act: Work;
  /** The line above what the row says. */
  title: ComponentChildren;
  children?: ComponentChildren;
}

export function Item({ bridge, row, act, title, children }: ItemProps) {
  const [outcome, run] = useAction();
  return (
    <li tabIndex={-1}>
      <div class="row">
        <div class="grow">
          <p>{title}</p>
          <p class={`state ${row.tone}`} aria-live="polite">
            {row.says}
          </p>
          {children}
        </div>
        {row.offer && (
          <Button disabled={bridge.busy} onClick={() => run(act)}>
            {labels[row.offer]}
          </Button>
        )}
      </div>
      <Message outcome={outcome} />
    </li>
  );
}

export function Block({ bridge: { provider, rhythm }, height }: { bridge: Bridge; height: number }) {
  const read = useCallback(() => provider.blockTime(height), [provider, height]);
  const time = latest(usePoll(read, rhythm, true));
  return (
    <>
      block {height}
      {time && `, ${dated(time)}`}
    </>
  );
}
