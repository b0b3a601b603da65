import type { Doc } from "../store/shelf";
import { type Message, toFileText } from "./link";

/** Hands the browser a file, under a name that every system takes. */
export function saveFile(stem: string, ending: string, content: string | Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart]));
  link.download = `${
    stem
      .replace(/[\\/:*?"<>|]+/g, " ")
      .trim()
      .slice(0, 80) || "table"
  }${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves all that a link would carry, as a file that the playground opens. */
export function saveMessage(message: Message): void {
  saveFile(
    message.type === "reply" ? `${message.name} - ${message.person}` : message.name,
    ".evenhand.json",
    toFileText(message),
  );
}

export function saveDoc({ name, present }: Doc): void {
  saveMessage({ type: "table", name, plan: present });
}
