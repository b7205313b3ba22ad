// An instance of a labeled component is not labeled itself. Its labels are the main component's.
import { inTime } from "../canvas/look-up.js";
import { lineageOf } from "../canvas/tree.js";
import { holdersIn, holdsRecord } from "../record/store.js";
import { readTag, ROOT, taggedLayers } from "../record/tags.js";
import { quote } from "../wording.js";

export interface Original {
  component: ComponentNode;
  /** Whether the labels are inside the component, so that every instance shows them. */
  showsLabels: boolean;
}

/** The labeled main component of an instance that this layer is, or is in. */
export async function labeledOriginal(node: SceneNode): Promise<Original | null> {
  for (const instance of lineageOf(node)) {
    const component = instance.type === "INSTANCE" ? await inTime(() => instance.getMainComponentAsync()) : null;
    if (component === null) continue;
    const showsLabels = taggedLayers(component).some((layer) => readTag(layer)?.part === ROOT);
    if (showsLabels || holdsRecord(component) || holdersIn(component).length > 0) return { component, showsLabels };
  }
  return null;
}

export function whereToChange({ component }: Original): string {
  return `The labels belong to the main component ${quote([component.name])}. Change them there.`;
}
