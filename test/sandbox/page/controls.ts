import { host } from "../bridge/host";
import { HOST_OPTIONS, type Host } from "../host-options";

/** One list for each host option. office.js reads its host once, so a change loads the page again. */
export function showControls(startAgain: () => void): void {
  const lists = Object.entries(HOST_OPTIONS).map(([name, { label, choices }]) => {
    const list = document.createElement("select");
    list.append(...Object.entries(choices).map(([value, text]) => new Option(text, value)));
    list.value = host[name as keyof Host];
    list.onchange = () => {
      const query = new URLSearchParams(location.search);
      query.set(name, list.value);
      location.search = query.toString();
    };
    const labelled = document.createElement("label");
    labelled.append(label, list);
    return labelled;
  });
  document.getElementById("host")!.append(...lists);
  document.getElementById("start-again")!.onclick = startAgain;
  document.body.dataset.theme = host.theme;
}
