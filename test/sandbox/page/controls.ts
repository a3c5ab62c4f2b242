import { runtime } from "../bridge/runtime";
import { HOST_OPTIONS } from "../host-options";
import { EXAMPLE_1 } from "../workbook-spec";
import { open, saveWorkbook } from "./session";

/** One list for each host option. office.js reads its host once, so a change reopens the workbook. */
export function showControls(): void {
  const lists = Object.entries(HOST_OPTIONS).map(([name, { label, choices }]) => {
    const list = Object.assign(document.createElement("select"), { name });
    list.append(...Object.entries(choices).map(([value, text]) => new Option(text, value)));
    list.onchange = () => open({ ...runtime.host, [name]: list.value }, saveWorkbook());
    const labelled = document.createElement("label");
    labelled.append(label, list);
    return labelled;
  });
  document.getElementById("host")!.append(...lists);
  document.getElementById("start-again")!.onclick = () => open(runtime.host, EXAMPLE_1);
}
