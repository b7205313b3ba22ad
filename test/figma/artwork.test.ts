import { describe, expect, it } from "vitest";
import { blankPng } from "../../playground/stand-in/render/png.js";
import { near } from "./support/checks.js";
import { artwork, box, dots, eye, frame, NAMES, paint, text, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";

describe("the artwork for the preview", () => {
  const exported = (s: Studio) => s.editor.exports.map(({ svg }) => svg).join();

  it.each([true, false])("has no labels or leaders in it, with clipping %s", async (clipsContent) => {
    const s = studio();
    const panel = await s.open([s.user.add(eye({ clipsContent, x: 700 }))]);
    expect(panel.last("artwork").pictures.map(({ box }) => box)).toContainEqual({ x: 57, y: 137, width: 6, height: 6 });
    await panel.apply({ style: { color: "#abcdef" } });
    expect((await s.open()).last("artwork").pictures[0].box).toEqual({ x: 0, y: 0, width: 400, height: 300 });
    expect(exported(s)).not.toMatch(new RegExp([...NAMES, "abcdef"].join("|")));
  });

  it("is sent again when the drawing is edited, and not when a label is", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())]);
    const sent = panel.all("artwork").length;
    s.user.drag(s.find("Lens"), 5, 5);
    await s.settle();
    expect(panel.all("artwork")).toHaveLength(sent);
    s.user.set(s.user.find("Drawing"), { fills: paint(0, 1, 0) });
    await s.settle();
    expect(panel.all("artwork")).toHaveLength(sent + 1);
    expect(exported(s)).toContain("#00ff00");
  });

  it("turns back what Figma exports along the page's axes", async () => {
    const s = studio();
    const panel = await s.label([s.user.add(eye({ rotation: 90 }))]);
    const [picture] = (await s.open()).last("artwork").pictures;
    expect(panel.figure.boundary).toMatchObject({ width: 400, height: 300 });
    expect(picture).toMatchObject(near({ rotation: 90, box: { x: 50, y: -50, width: 300, height: 400 } }));
  });

  it("shows a photo that fills the frame, and each badge", async () => {
    const s = studio();
    const { hash } = s.user.edit(() => s.editor.figma.createImage(blankPng(100, 100)));
    const badge = frame([text("One", 4, 2)], { name: "Badge", x: 70, y: 130, width: 50, height: 20 });
    const fills = [{ type: "IMAGE", imageHash: hash, scaleMode: "FILL" }];
    const panel = await s.open([s.user.add(frame([dots()[0], badge], { fills }))]);
    const { pictures, labels } = panel.last("artwork");
    const clip = { x: 0, y: 0, width: 400, height: 300 };
    expect(pictures[0]).toMatchObject({ mime: "image/png", box: { x: 0, y: -50, width: 400, height: 400 }, clip });
    expect(labels.map(([key]) => key)).toEqual(panel.keys("One"));
  });

  const IMAGE_FILLS = {
    cropped: [
      {
        scaleMode: "CROP",
        imageTransform: [
          [0.5, 0, 0.25],
          [0, 0.75, 0],
        ],
      },
      { box: { x: -200, y: 0, width: 800, height: 400 } },
    ],
    turned: [
      { scaleMode: "FIT", rotation: 90 },
      { box: { x: 50, y: 75, width: 300, height: 150 }, rotation: 90 },
    ],
    tiled: [
      { scaleMode: "TILE", scalingFactor: 0.5 },
      { svg: expect.stringMatching(/<pattern[^>]*width="200"[^>]*matrix\(0.5 0 0 0.5 0 0\)/) },
    ],
    mirrored: [
      {
        scaleMode: "CROP",
        imageTransform: [
          [-1, 0, 1],
          [0, 1, 0],
        ],
      },
      { svg: expect.stringContaining("matrix(-2 0 0 3 400 0)") },
    ],
  };
  it.each(Object.entries(IMAGE_FILLS))("shows a photo that is %s as it is", async (_, [fill, shown]) => {
    const s = studio();
    const { hash } = s.user.edit(() => s.editor.figma.createImage(blankPng(200, 100)));
    const panel = await s.open([s.user.add(frame(texts(), { fills: [{ type: "IMAGE", imageHash: hash, ...fill }] }))]);
    const [picture] = panel.last("artwork").pictures;
    expect({ ...picture, svg: new TextDecoder().decode(picture.bytes) }).toMatchObject(shown);
  });

  it.each([true, false])(
    "is exported a few layers at a time, and not again for Apply, with clipping %s",
    async (clipsContent) => {
      const s = studio();
      const strokes = Array.from({ length: 40 }, (_, at) => box("Vector", 9 * at, 260, 30, 30));
      const panel = await s.open([s.user.add(frame([artwork(), ...strokes, ...dots(), ...texts()], { clipsContent }))]);
      expect([s.editor.exports.length, s.editor.mostExportsAtOnce]).toEqual([46, 4]);
      await panel.apply({ style: { numbered: true } });
      await panel.apply({ style: { numbered: false } });
      expect(s.editor.exports).toHaveLength(46);
    },
  );

  it("shows the neighbours, and is sent in a hidden update of a figure that has a look", async () => {
    const s = studio();
    s.user.add(box("Next", 900, 0, 200, 300));
    await s.label([s.user.add(eye())], { look: "columns" });
    const panel = await s.open(s.find("Eye"), "update");
    expect(panel.last("artwork").neighbours).toMatchObject([{ box: { x: 900, y: 0, width: 200, height: 300 } }]);
  });

  it.each(BOTH_WAYS)("is there for a poster, with the unverified facts $way", async ({ facts }) => {
    const s = studio({ facts });
    const poster = frame([{ ...artwork(), width: 30_000, height: 20_000 }, ...texts()], {
      width: 30_000,
      height: 20_000,
    });
    const { pictures } = (await s.open([s.user.add(poster)])).last("artwork");
    expect(pictures.map(({ mime, box }) => [mime, box.width])).toContainEqual(["image/png", 30_000]);
  });
});
