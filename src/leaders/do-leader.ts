// The do-leader, or angled leader: a slant as far as its lane, then orthogonal to its side.
import { slantStart } from "./s-leader.js";
import type { Routing } from "./shape.js";

/** In ems. It is the same for every leader, so that the knees of flush labels line up. */
const LEVEL_RUN = 1;

export const DO_LEADER: Routing = {
  orthogonal: false,
  levelRun: LEVEL_RUN,
  allows: ({ front }, lane) => lane > front,
  lanes: ({ front }, offset, em) => [offset - Math.min(LEVEL_RUN * em, (offset - front) / 2)],

  route(start, port, offset, lane) {
    const along = slantStart(start, port);
    return along === port ? [port, start.front, port, offset] : [along, start.front, port, lane, port, offset];
  },
};
