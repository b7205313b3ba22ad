import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Notice } from "../stand-in/api/figma.js";

const SHOWN_MS = { plain: 4000, error: 10_000 };

/** Shows the latest notices for a while. A long message comes as several at once, and they are shown together. */
export function Toast({ notices }: { notices: readonly Notice[] }): JSX.Element {
  const latest = useRef({ end: 0, batch: [] as Notice[] });
  if (notices.length > latest.current.end) {
    latest.current = { end: notices.length, batch: notices.slice(latest.current.end) };
  }
  const { batch } = latest.current;
  const [expired, setExpired] = useState<Notice[]>();
  useEffect(() => {
    const time = batch.reduce((sum, { error }) => sum + SHOWN_MS[error ? "error" : "plain"], 0);
    const timer = setTimeout(() => setExpired(batch), time);
    return () => clearTimeout(timer);
  }, [batch]);
  return (
    <div class="toasts" role="alert">
      {batch.length > 0 && batch !== expired && (
        <p class={batch.some(({ error }) => error) ? "error" : undefined}>
          {batch.map(({ message }) => message).join(" ")}
        </p>
      )}
    </div>
  );
}
