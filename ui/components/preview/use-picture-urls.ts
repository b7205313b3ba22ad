import { useEffect, useMemo } from "preact/hooks";
import type { Picture } from "../../../figure/model/figure.js";
import type { Key } from "../../../figure/model/settings.js";
import type { ToPanel } from "../../../plugin/messages.js";
import { urlOf } from "../../pictures.js";

export interface PictureUrls {
  artwork: (Picture & { url: string })[];
  neighbours: (Picture & { url: string })[];
  labels: Map<Key, string>;
}

function withUrls(pictures: Picture[] = []): PictureUrls["artwork"] {
  return pictures.map((picture) => ({ ...picture, url: urlOf(picture) }));
}

function release({ artwork, neighbours, labels }: PictureUrls): void {
  for (const { url } of [...artwork, ...neighbours]) URL.revokeObjectURL(url);
  for (const url of labels.values()) URL.revokeObjectURL(url);
}

/** Addresses for the pictures, which are released when the pictures change. */
export function usePictureUrls(message: ToPanel["artwork"] | null): PictureUrls {
  const urls = useMemo(
    () => ({
      artwork: withUrls(message?.pictures),
      neighbours: withUrls(message?.neighbours),
      labels: new Map(message?.labels.map(([key, picture]) => [key, urlOf(picture)])),
    }),
    [message],
  );
  useEffect(() => () => release(urls), [urls]);
  return urls;
}

export function useUrlsOf(pictures: Picture[] | undefined): PictureUrls {
  return usePictureUrls(
    useMemo(() => (pictures ? { figure: "", pictures, labels: [], neighbours: [] } : null), [pictures]),
  );
}
