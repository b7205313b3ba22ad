import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Editor } from "../stand-in/index.js";
import { absoluteTransform } from "../stand-in/model/geometry.js";
import { isRemoved, type Layer } from "../stand-in/model/layer.js";
import { compose } from "../../figure/matrix.js";
import { linesOf } from "../stand-in/model/text.js";
import { cssFont } from "../stand-in/render/draw-text.js";
import { matrixAttribute } from "../stand-in/render/element.js";
import type { Camera } from "./camera.js";

interface Props {
  editor: Editor;
  layer: Layer;
  camera: Camera;
  onDone: () => void;
}

/** Types into a text layer where it stands, as one undo step. Enter ends it, and Shift+Enter breaks the line. */
export function TextEditor({ editor: { user }, layer, camera, onDone }: Props): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
    user.gesture(true);
    return () => {
      if (layer.characters === "" && !isRemoved(layer)) user.delete([layer]);
      user.gesture(false);
    };
  }, [layer, user]);

  const [{ fontName, fontSize }] = layer.characterStyles;
  return (
    <textarea
      ref={field}
      class="text-editor"
      aria-label="Text of the layer"
      value={layer.characters}
      wrap={layer.textAutoResize === "WIDTH_AND_HEIGHT" ? "off" : "soft"}
      style={{
        transform: matrixAttribute(compose(camera, absoluteTransform(layer))),
        width: `${layer.width + 1}px`,
        height: `${layer.height}px`,
        font: cssFont(fontName, fontSize),
        lineHeight: `${linesOf(layer)[0].height}px`,
        textAlign: layer.textAlignHorizontal.toLowerCase(),
      }}
      onInput={(event) => user.type(layer, event.currentTarget.value)}
      onKeyDown={(event) => {
        if (event.isComposing || !(event.key === "Escape" || (event.key === "Enter" && !event.shiftKey))) return;
        event.preventDefault();
        onDone();
      }}
      onBlur={onDone}
    />
  );
}
