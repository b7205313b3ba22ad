// The script that Figma loads. It holds the panel deflated, which halves the plugin's size, and runs it inline.
import { inflateSync, strFromU8, strToU8 } from "fflate";

/** main.tsx, bundled, deflated and in base 64. The build defines it. */
declare const __PACKED_PANEL__: string;

const script = document.createElement("script");
script.text = strFromU8(inflateSync(strToU8(atob(__PACKED_PANEL__), true)));
document.head.appendChild(script).remove();
