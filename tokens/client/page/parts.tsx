// The small pieces that the cards share.
import { type ComponentChildren, createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { encode } from "uqr";
import type { Reading } from "../src/index.js";
import { type Outcome, useAction, useNow } from "./hooks.js";
import { duration, sentenceFor } from "./words.js";

export function Card({ id, title, children }: { id: string; title: string; children: ComponentChildren }) {
  return (
    <section id={id} tabIndex={-1} aria-labelledby={`${id}-title`}>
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

/** Says so if a reading is not known now: how old it is, and why. */
export function Doubt<T>({ what, reading, loading }: { what: string; reading: Reading<T>; loading?: string }) {
  if (reading.status === "known") return null;
  if (!reading.problem) return loading ? <p class="quiet">{loading}</p> : null;
  return (
    <Problem>
      <p>
        {what}{" "}
        {reading.status === "stale" ? (
          <>
            was last read <Age at={reading.at} /> ago
          </>
        ) : (
          "is unknown"
        )}
        . {sentenceFor(reading.problem)}
      </p>
    </Problem>
  );
}

/** A screen reader is not told of each second. */
function Age({ at }: { at: number }) {
  return <span aria-live="off">{duration(Math.round((useNow() - at) / 1000))}</span>;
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

const FormDisabled = createContext(false);

export function Form({
  onSubmit,
  disabled = false,
  children,
}: {
  onSubmit(): void;
  disabled?: boolean;
  children: ComponentChildren;
}) {
  const submit = (event: Event) => {
    event.preventDefault();
    if (!disabled) onSubmit();
  };
  return (
    <form onSubmit={submit}>
      <FormDisabled.Provider value={disabled}>{children}</FormDisabled.Provider>
    </form>
  );
}

export function Submit({ plain, children }: { plain?: boolean; children: ComponentChildren }) {
  return (
    <button type="submit" class={plain ? "plain" : undefined} aria-disabled={useContext(FormDisabled)}>
      {children}
    </button>
  );
}

interface ButtonProps {
  onClick(): void;
  plain?: boolean;
  disabled?: boolean;
  children: ComponentChildren;
}

/** A disabled one keeps the focus. */
export function Button({ onClick, plain, disabled = false, children }: ButtonProps) {
  return (
    <button
      type="button"
      class={plain ? "plain" : undefined}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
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
