// A label that lies on the part that it names. It has one place, and a leader of no length.
import type { Spot } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { PO_LEADER } from "../leaders/po-leader.js";
import { Placement } from "./placement.js";

export function placeOnPart(site: IndexedSite, { side, port, offset }: Spot): Placement {
  return new Placement(site, side, port, offset, offset, 0, PO_LEADER, [[site.x, site.y, site.x, site.y]]);
}
