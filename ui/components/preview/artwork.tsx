import type { JSX } from "preact";
import { centre } from "../../../figure/geometry.js";
import type { PictureUrls } from "./use-picture-urls.js";

export function Artwork({ pictures }: { pictures: PictureUrls["artwork"] }): JSX.Element {
  return (
    <g class="artwork">
      {pictures.map(({ url, box, rotation = 0, clip }, index) => (
        <g key={url} clip-path={clip && `url(#clip-${index})`}>
          {clip && (
            <clipPath id={`clip-${index}`}>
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
