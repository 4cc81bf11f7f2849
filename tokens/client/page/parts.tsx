// The small pieces that the cards share.
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";
import { formatBitcoin } from "../src/index.js";
import { type Outcome, useAction } from "./hooks.js";

export const btc = (sats: bigint): string => `${formatBitcoin(sats)} BTC`;

export const count = (n: number, unit: string): string => `${n} ${unit}${n === 1 ? "" : "s"}`;

export function duration(seconds: number): string {
  if (seconds < 120) return count(seconds, "second");
  if (seconds < 7200) return count(Math.round(seconds / 60), "minute");
  return seconds < 172_800 ? count(Math.round(seconds / 3600), "hour") : count(Math.round(seconds / 86_400), "day");
}

export function Card({ id, title, children }: { id: string; title: string; children: ComponentChildren }) {
  return (
    <section id={id} aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`}>{title}</h2>
      {children}
    </section>
  );
}

/** It is always in the document, since screen readers announce only changes. */
export function Message({ outcome }: { outcome?: Outcome }) {
  return (
    <p role="status" class={`message ${outcome?.kind ?? ""}`}>
      {outcome?.text}
    </p>
  );
}

export function Problem({ children }: { children?: ComponentChildren }) {
  return children ? (
    <div role="alert" class="problem">
      {children}
    </div>
  ) : null;
}

export function Hash({ text }: { text: string }) {
  return (
    <code class="hash" title={text}>
      {text}
    </code>
  );
}

interface FieldProps {
  id: string;
  label: string;
  value: string;
  onInput(text: string): void;
  decimal?: boolean;
}

export function Field({ id, label, value, onInput, decimal }: FieldProps) {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        value={value}
        inputMode={decimal ? "decimal" : "text"}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </div>
  );
}

export function Form({ onSubmit, children }: { onSubmit(): void; children: ComponentChildren }) {
  const submit = (event: Event) => {
    event.preventDefault();
    onSubmit();
  };
  return <form onSubmit={submit}>{children}</form>;
}

export function Button({
  onClick,
  plain,
  children,
}: {
  onClick(): void;
  plain?: boolean;
  children: ComponentChildren;
}) {
  return (
    <button type="button" class={plain ? "plain" : undefined} onClick={onClick}>
      {children}
    </button>
  );
}

export function Copy({ text, what }: { text: string; what: string }) {
  const [outcome, run] = useAction();
  // A page that is served without TLS has no clipboard.
  if (!navigator.clipboard) return null;
  const copy = () => run(() => navigator.clipboard.writeText(text).then(() => "Copied"));
  return (
    <Button plain onClick={copy}>
      {outcome?.kind === "done" ? outcome.text : `Copy ${what}`}
    </Button>
  );
}

export function QrCode({ text, label }: { text: string; label: string }) {
  const { size, data } = useMemo(() => encode(text, { ecc: "M", border: 4 }), [text]);
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg class="qr" role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`}>
      <path d={path} />
    </svg>
  );
}
