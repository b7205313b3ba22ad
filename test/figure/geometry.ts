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

/** Everything in a drawing that covers or crosses something else, in words. */
export function collisions({ labels, notes, leaders, brackets }, boundary) {
  const boxes = [...labels, ...notes].map(({ id, key, box }) => ({ name: id ?? key, box }));
  const lines = [...leaders, ...brackets].map(({ key, name, points }) => ({ name: key ?? `[${name}`, points }));
  const artwork = { name: "the artwork", box: { x: 0, y: 0, width: boundary.width, height: boundary.height } };
  const crossing = (a, b) => segments(a.points).some((one) => segments(b.points).some((other) => cross(one, other)));
  return [
    ...pairs([...boxes, artwork]).filter(([a, b]) => intersect(a.box, b.box)),
    ...lines.flatMap((line) =>
      boxes.filter(({ box }) => segments(line.points).some((part) => strikes(part, box))).map((box) => [line, box]),
    ),
    ...pairs(lines).filter(([a, b]) => crossing(a, b)),
  ].map(([a, b]) => `${a.name} meets ${b.name}`);
}
