import { formatBox } from "../address";
import { onCalculated } from "../grid/calculation";
import { errorMessages } from "../grid/function-calls";
import { selectedAreas } from "../grid/sheets";
import { api } from "../grid/univer";

const MOST_SHOWN = 3;

/** Excel shows a function's message beside its cell. Here those of the active sheet stand under the grid. */
function showMessages(): void {
  // Univer selects a first cell before a new workbook is the active one.
  if (!api.getActiveWorkbook()) return;
  const [{ sheet, box }] = selectedAreas();
  const isSelected = ({ cell }: { cell: { box: typeof box } }) =>
    Number(formatBox(cell.box) === formatBox(box));
  const lines = errorMessages()
    .filter(({ cell }) => cell.sheet.equalTo(sheet))
    .sort((a, b) => isSelected(b) - isSelected(a))
    .slice(0, MOST_SHOWN)
    .map(({ cell, error, message }) => {
      const line = document.createElement("p");
      const label = document.createElement("strong");
      label.textContent = `${formatBox(cell.box)} ${error}`;
      line.append(label, " ", message);
      return line;
    });
  const bar = document.getElementById("messages")!;
  if (bar.textContent !== lines.map((line) => line.textContent).join("")) bar.replaceChildren(...lines);
}

export function watchMessages(): void {
  onCalculated(showMessages);
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (/set-selections|set-worksheet-active/.test(id)) showMessages();
  });
}
