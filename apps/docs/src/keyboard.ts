const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Lets the arrow keys walk a table's cells. In a text field, left and right first move the caret to its end. */
export function moveFocus(event: KeyboardEvent): void {
  const control = event.target as HTMLElement;
  const cell = control.closest<HTMLTableCellElement>("td, th");
  const step = STEPS[event.key];
  if (!cell || !step || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
  const [rows, columns] = step;
  if (control instanceof HTMLInputElement && columns !== 0) {
    const isAtEnd =
      columns < 0 ? control.selectionStart === 0 : control.selectionEnd === control.value.length;
    if (!isAtEnd) return;
  }
  const row = (event.currentTarget as HTMLTableElement).rows[
    (cell.parentElement as HTMLTableRowElement).rowIndex + rows
  ];
  const next = row?.cells[cell.cellIndex + columns]?.querySelector<HTMLElement>("input, button");
  if (!next) return;
  event.preventDefault();
  next.focus();
  if (next instanceof HTMLInputElement) next.select();
}
