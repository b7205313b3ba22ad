import type { JSX } from "preact";
import { centre } from "../../../figure/geometry.js";
import type { PictureUrls } from "./use-picture-urls.js";

/** The thumbnails show the preview's own pictures by this id. */
export const ARTWORK_ID = "artwork";

export function Pictures({ id, pictures }: { id: string; pictures: PictureUrls["artwork"] }): JSX.Element {
  return (
    <g id={id} class={id}>
      {pictures.map(({ url, box, rotation = 0, clip }, index) => (
        <g key={url} clip-path={clip && `url(#${id}-clip-${index})`}>
          {clip && (
            <clipPath id={`${id}-clip-${index}`}>
              <rect {...clip} />
            </clipPath>
          )}
          <image
            href={url}
            {...box}
            preserveAspectRatio="none"
            transform={`rotate(${rotation} ${centre(box).join(" ")})`}
          />
        </g>
      ))}
    </g>
  );
}

/** The figure, and faintly what stands beside it. */
export function ArtworkView({ urls }: { urls: PictureUrls }): JSX.Element {
  return (
    <>
      <Pictures id="neighbours" pictures={urls.neighbours} />
      <Pictures id={ARTWORK_ID} pictures={urls.artwork} />
    </>
  );
}
