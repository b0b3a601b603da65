const STEPS: Record<string, readonly [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The step through the grid that a key asks for. In a text field, left and right first move the caret to its end. */
export function stepOf(event: KeyboardEvent): readonly [down: number, across: number] | undefined {
  const { key, target } = event;
  if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return undefined;
  if (!(target instanceof HTMLInputElement)) return STEPS[key];
  if (key === "ArrowLeft" && target.selectionStart !== 0) return undefined;
  if (key === "ArrowRight" && target.selectionEnd !== target.value.length) return undefined;
  return STEPS[key === "Enter" ? "ArrowDown" : key];
}

/** Which way through the history a key asks to go. */
export function wayOf(event: KeyboardEvent): "past" | "future" | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard without Latin letters, the key's position decides.
  const letter = /^[a-z]$/i.test(event.key)
    ? event.key.toLowerCase()
    : event.code.replace("Key", "").toLowerCase();
  if (letter === "z") return event.shiftKey ? "future" : "past";
  return letter === "y" && event.ctrlKey ? "future" : undefined;
}
