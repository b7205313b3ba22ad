// Lengths on paper, such as 8pt and 89mm.
import { PIXELS_PER } from "../../figure/scene/svg/lengths.js";
import { InputError } from "../input-error.js";
import { asSize, type Reader, type Values } from "./values.js";

/** How many pixels, at 96 to the inch, one unit of the figure is on paper. They differ once the picture is scaled. */
export interface Ruler {
  /** For type, lines and spacing. */
  sizes: number;
  /** For places in the picture. */
  places: number;
}

export const IN_PIXELS: Ruler = { sizes: 1, places: 1 };

const MEASURED: Record<keyof Ruler, string[]> = {
  sizes: "font-size weight corner-radius dot-size air wrap gap clearance margin overhang break-price".split(" "),
  places: ["frame", "page", "obstacle", "candidates"],
};

const ON_PAPER = /(\d*\.?\d+) ?(pt|pc|in|cm|mm)/gi;

/** The flags with every length as a bare number, in the units of the figure. */
export function inUnits(values: Values, ruler: Ruler): Values {
  const converted = { ...values };
  for (const kind of ["sizes", "places"] as const) {
    const bare = (text: string | boolean): string =>
      String(text).replace(ON_PAPER, (_all, length: string, unit: string) =>
        String(Number(((Number(length) * PIXELS_PER[unit.toLowerCase()]) / ruler[kind]).toPrecision(9))),
      );
    for (const name of MEASURED[kind]) {
      const value = values[name];
      if (value !== undefined) converted[name] = Array.isArray(value) ? value.map(bare) : bare(value);
    }
  }
  return converted;
}

export interface Width {
  pixels: number;
  /** The one that it was given in. */
  unit: string;
}

export const asWidth: Reader<Width> = (flag, text) => {
  const [, length, unit = "px"] = /^\s*(\d*\.?\d+) ?(px|pt|pc|in|cm|mm)?\s*$/.exec(text.toLowerCase()) ?? [];
  if (length === undefined) throw new InputError(`--${flag} must be a length such as 89mm or 3.5in, not "${text}".`);
  return { pixels: asSize(flag, length) * PIXELS_PER[unit], unit };
};
