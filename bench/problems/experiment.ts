// The instances of Depian et al., appendix A, rebuilt from its description. Its cities came from another source.
import type { Order } from "../../src/problem/types.js";
import type { Case } from "./case.js";
import {
  citySites,
  groupOf,
  idOf,
  inGeneralPosition,
  LABEL_HEIGHT,
  largestCities,
  mapFrame,
  regions,
  type City,
} from "./cities.js";

export const SIZES = [10, 15, 20, 25, 30, 35, 40, 45];
export const DATASETS = ["2x", "90", "10px"] as const;
/** `intra`: groups, with orders inside each. `inter`: groups, with an order between them. */
export const CONSTRAINTS = ["free", "groups", "intra", "inter"] as const;

export interface Trial extends Case {
  size: number;
  dataset: (typeof DATASETS)[number];
  constraints: (typeof CONSTRAINTS)[number];
}

/** The heights at which a candidate every 10 px gives the paper's 71, 128 and 130 candidates. */
const MAP_HEIGHTS = { AT: 710, DE: 1280, IT: 1300 };

/** GeoNames' codes for a capital and for the seats of ever smaller divisions. */
const STATUSES = ["PPLC", "PPLA", "PPLA2", "PPLA3", "PPLA4"];

export function experimentTrials(): Trial[] {
  return Object.entries(MAP_HEIGHTS).flatMap(([country, mapHeight]) => {
    const cities = largestCities(country, Math.max(...SIZES));
    const map = inGeneralPosition(citySites(cities, mapHeight));
    return SIZES.flatMap((size) =>
      DATASETS.flatMap((dataset) => {
        const count = { "2x": 2 * size, "90": 90, "10px": mapHeight / 10 }[dataset];
        // Where candidates keep a label's height apart, the side grows at both ends to hold them.
        const height = dataset === "10px" ? mapHeight : Math.max(mapHeight, count * LABEL_HEIGHT);
        const frame = { ...mapFrame(map, height), y: (mapHeight - height) / 2 };
        const right = Array.from({ length: count }, (_, i) => frame.y + Math.floor(((i + 0.5) * height) / count));
        return CONSTRAINTS.map((constraints): Trial => {
          const grouped = constraints === "free" ? [] : regions(cities.slice(0, size));
          return {
            name: `${country}-${size}-${dataset}-${constraints}`,
            size,
            dataset,
            constraints,
            problem: {
              frame,
              sites: map.slice(0, size),
              groups: grouped.map(groupOf),
              orders: { free: [], groups: [], intra: grouped.map(byStatus), inter: [byPopulation(grouped)] }[
                constraints
              ],
              // With a whole pixel between any two sites, a clearance of one pixel is the paper's planarity.
              options: {
                leader: "elbow",
                strict: true,
                gap: 0,
                clearance: 1,
                margin: 0,
                overhang: LABEL_HEIGHT / 2,
                candidates: { right },
              },
            },
          };
        });
      }),
    );
  });
}

function byStatus(region: readonly City[]): Order {
  const withStatus = STATUSES.map((status) => region.filter(({ featureCode }) => featureCode === status));
  const steps = [...withStatus, region.filter(({ featureCode }) => !STATUSES.includes(featureCode))];
  return { sequence: steps.filter((step) => step.length > 0).map((step) => step.map(idOf)) };
}

/** Each region is represented by its largest city. */
function byPopulation(grouped: readonly City[][]): Order {
  const people = (region: readonly City[]): number => region.reduce((sum, { population }) => sum + population, 0);
  return { sequence: [...grouped].sort((a, b) => people(b) - people(a)).map(([largest]) => idOf(largest)) };
}
