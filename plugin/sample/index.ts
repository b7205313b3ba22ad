import { EYE, EYE_ARTWORK } from "./eye-artwork.js";
import type { Sample } from "./types.js";

/** Measured from the centre of the globe, as the artwork is. */
const PARTS: [id: string, text: string, x: number, y: number][] = [
  ["lateral-rectus", "Lateral rectus\nmuscle", 150, -172],
  ["sclera", "Sclera", 105, -126],
  ["choroid", "Choroid", 120, -96],
  ["retina", "Retina", 131, -66],
  ["vitreous", "Vitreous body", 40, -34],
  ["fovea", "Fovea", 148, 0],
  ["disc", "Optic disc\n(blind spot)", 141, 41],
  ["vessels", "Central retinal\nartery and vein", 218, 79],
  ["nerve", "Optic nerve", 228, 99],
  ["medial-rectus", "Medial rectus\nmuscle", 150, 172],
  ["ciliary-body", "Ciliary body", -108, -106],
  ["zonule", "Zonular fibers\n(suspensory ligament)", -111, -73],
  ["lens", "Lens", -106, -36],
  ["pupil", "Pupil", -138, 0],
  ["iris", "Iris", -137, 36],
  ["chamber", "Anterior chamber\n(aqueous humor)", -146, 54],
  ["cornea", "Cornea", -152, 71],
];

/** The figure that the plugin inserts for a first try. */
export const SAMPLE: Sample = {
  id: "eye",
  name: "The human eye",
  credit: "The right eye in horizontal section, drawn for Boundary Labels (MIT).",
  width: EYE.width,
  height: EYE.height,
  artwork: EYE_ARTWORK,
  fontSize: 12,
  anchors: PARTS.map(([id, text, x, y]) => ({ id, text, x: EYE.centre.x + x, y: EYE.centre.y + y })),
  groups: [
    { name: "Wall", members: ["sclera", "choroid", "retina"] },
    { name: "Focusing", members: ["ciliary-body", "zonule", "lens"] },
    { name: "Front", members: ["pupil", "iris", "chamber", "cornea"] },
    { name: "Nerve", members: ["disc", "vessels", "nerve"] },
  ],
  orders: [
    ["sclera", "choroid", "retina"],
    ["ciliary-body", "zonule", "lens"],
  ],
};
