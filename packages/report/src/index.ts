export { toCsv } from "./formats/csv.js";
export { toHtml } from "./formats/html.js";
export { toJson } from "./formats/json.js";
export { toMarkdown } from "./formats/markdown.js";
export { type Template, templateCsv, templateXlsx } from "./formats/template.js";
export { sharesToText, type TextOptions, toText } from "./formats/text.js";
export { toXlsx } from "./formats/xlsx.js";
export type * from "./view/types.js";
export { toView } from "./view/view.js";
