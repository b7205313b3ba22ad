import { useEffect, useMemo } from "preact/hooks";
import type { Picture } from "../../../figure/model/figure.js";
import type { ToPanel } from "../../../plugin/messages.js";
import type { Key } from "../../../figure/model/settings.js";
import { urlOf } from "../../pictures.js";

export interface PictureUrls {
  artwork: (Picture & { url: string })[];
  labels: Map<Key, string>;
}

/** Addresses for the pictures, which are released when the pictures change. */
export function usePictureUrls(message: ToPanel["artwork"] | null): PictureUrls {
  const urls = useMemo(
    () => ({
      artwork: (message?.pictures ?? []).map((picture) => ({ ...picture, url: urlOf(picture) })),
      labels: new Map(message?.labels.map(([key, picture]) => [key, urlOf(picture)])),
    }),
    [message],
  );
  useEffect(
    () => () =>
      [...urls.artwork.map(({ url }) => url), ...urls.labels.values()].forEach((url) => URL.revokeObjectURL(url)),
    [urls],
  );
  return urls;
}
