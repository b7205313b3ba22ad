import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Notice } from "../stand-in/api/figma.js";

const SHOWN_MS = { plain: 4000, error: 10_000 };

/** Shows the latest notice for a while. */
export function Toast({ notice }: { notice: Notice | undefined }): JSX.Element {
  const [expired, setExpired] = useState<Notice>();
  useEffect(() => {
    const timer = setTimeout(() => setExpired(notice), SHOWN_MS[notice?.error ? "error" : "plain"]);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div class="toasts" role="alert">
      {notice && notice !== expired && <p class={notice.error ? "error" : undefined}>{notice.message}</p>}
    </div>
  );
}
