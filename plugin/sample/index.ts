import { EYE, EYE_ARTWORK } from "./eye-artwork.js";
import type { Sample } from "./types.js";

/** Measured from the centre of the globe, as the artwork is. */
const PARTS: [id: string, text: string, x: number, y: number][] = [
  ["lateral-rectus", "Lateral rectus\nmuscle", 150, -178],
  ["sclera", "Sclera", 126, -106],
  ["choroid", "Choroid", 118, -99],
  ["retina", "Retina", 113, -93],
  ["vitreous", "Vitreous body", 54, -26],
  ["fovea", "Fovea", 148, 0],
  ["disc", "Optic disc\n(blind spot)", 141, 41],
  ["vessels", "Central vessels", 203, 74],
  ["nerve", "Optic nerve", 228, 99],
  ["medial-rectus", "Medial rectus\nmuscle", 150, 178],
  ["ciliary-body", "Ciliary body", -108, -106],
  ["zonule", "Zonular fibers\n(suspensory ligament)", -111, -73],
  ["lens", "Lens", -108, -43],
  ["cornea", "Cornea", -180, -21],
  ["pupil", "Pupil", -138, 1],
  ["chamber", "Anterior chamber\n(aqueous humor)", -154, 45],
  ["iris", "Iris", -135, 58],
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
    { name: "Wall of the eye", members: ["sclera", "choroid", "retina"] },
    { name: "Focusing", members: ["ciliary-body", "zonule", "lens"] },
    { name: "Front of the eye", members: ["cornea", "pupil", "chamber", "iris"] },
    { name: "Nerve and vessels", members: ["disc", "vessels", "nerve"] },
  ],
  orders: [
    ["sclera", "choroid", "retina"],
    ["ciliary-body", "zonule", "lens"],
  ],
};
