// Plain geometry for judging drawings. It shares nothing with the code that makes them.
const EPSILON = 1e-6;

function intersect(a, b) {
  const depth = (start, size) => Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]);
  return depth("x", "width") > EPSILON && depth("y", "height") > EPSILON;
}

export function contains(box, [x, y]) {
  const within = (value, start, size) => value >= start - EPSILON && value <= start + size + EPSILON;
  return within(x, box.x, box.width) && within(y, box.y, box.height);
}

export function segments(points) {
  return points.slice(1).map((point, at) => [points[at], point]);
}

function cross([a, b], [c, d]) {
  const turn = (p, q, r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
  return turn(a, b, c) * turn(a, b, d) < -EPSILON && turn(c, d, a) * turn(c, d, b) < -EPSILON;
}

/** Whether a segment passes through the inside of a box. */
export function strikes([from, to], { x, y, width, height }) {
  let [enter, leave] = [0, 1];
  for (const [axis, low, high] of [
    [0, x + EPSILON, x + width - EPSILON],
    [1, y + EPSILON, y + height - EPSILON],
  ]) {
    const shares = [low, high].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
    enter = Math.max(enter, Math.min(...shares));
    leave = Math.min(leave, Math.max(...shares));
  }
  return enter < leave;
}

export function pairs(list) {
  return list.flatMap((a, at) => list.slice(at + 1).map((b) => [a, b]));
}

function isInside(ring, [x, y]) {
  const edges = segments([...ring, ring[0]]).filter(([a, b]) => a[1] > y !== b[1] > y);
  return edges.filter(([a, b]) => x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])).length % 2 === 1;
}

/** Everything in a drawing that covers or crosses something else, in words. The artwork is its outline, or its box. */
export function collisions(
  { labels, notes, leaders, brackets, balloons = [] },
  boundary,
  { outline, neighbours = [] } = {},
) {
  const inBalloon = ({ box }) => balloons.some((balloon) => contains(balloon.box, [box.x, box.y]));
  const texts = [...labels, ...notes].filter((text) => !inBalloon(text));
  const boxes = [...texts, ...balloons].map(({ id, key, box }) => ({ name: key ?? id, box }));
  const lines = [...leaders, ...brackets].map(({ key, name, points }) => ({ name: key ?? `[${name}`, points }));
  const whole = { name: "the artwork", box: { x: 0, y: 0, width: boundary.width, height: boundary.height } };
  const fixed = [...(outline ? [] : [whole]), ...neighbours.map(({ box }) => ({ name: "a neighbour", box }))];
  const rings = (outline ?? []).map((ring) => ({ name: "the outline", points: [...ring, ring[0]] }));
  const bracketLines = lines.slice(leaders.length);

  const crossing = (a, b) => segments(a.points).some((one) => segments(b.points).some((other) => cross(one, other)));
  const through = (line, { box }) => segments(line.points).some((part) => strikes(part, box));
  const endsOn = (line, { name }) => line.name === name && balloons.length > 0;
  const across = (some, others, meet) => some.flatMap((a) => others.filter((b) => meet(a, b)).map((b) => [a, b]));
  return [
    ...[...pairs(boxes), ...across(boxes, fixed, () => true)].filter(([a, b]) => intersect(a.box, b.box)),
    ...across([...lines, ...rings], boxes, (line, box) => through(line, box) && !endsOn(line, box)),
    ...across(boxes, rings, ({ box }, { points }) => isInside(points, [box.x, box.y])),
    ...across(bracketLines, fixed, through),
    ...across(bracketLines, rings, crossing),
    ...pairs(lines).filter(([a, b]) => crossing(a, b)),
  ].map(([a, b]) => `${a.name} meets ${b.name}`);
}
