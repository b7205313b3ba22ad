export { channels, contrast, fromChannels, groupColor } from "../color.js";
