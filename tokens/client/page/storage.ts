// Texts that outlive a reload, and that all tabs share. Where the browser forbids storage, they last as long as the page.
import { useEffect, useState } from "preact/hooks";

const unsaved = new Map<string, string>();
const nameOf = (key: string) => `grubrelay ${key}`;

export function load(key: string): string {
  try {
    return unsaved.get(key) ?? localStorage.getItem(nameOf(key)) ?? "";
  } catch {
    return "";
  }
}

export function save(key: string, text: string): void {
  try {
    if (text) localStorage.setItem(nameOf(key), text);
    else localStorage.removeItem(nameOf(key));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
  // The browser tells only the other tabs.
  dispatchEvent(new Event("storage"));
}

export function useStored(key: string): [string, (text: string) => void] {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const changed = () => setChanges((changes) => changes + 1);
    addEventListener("storage", changed);
    return () => removeEventListener("storage", changed);
  }, []);
  return [load(key), (text) => save(key, text)];
}
