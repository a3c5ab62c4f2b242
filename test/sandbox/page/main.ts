import "./page.css";
import { functionsReady } from "../bridge/dispatcher";
import { watchEvents } from "../bridge/events";
import { external } from "../bridge/external";
import { host } from "../bridge/host";
import { fail } from "../bridge/log";
import { watchCalculation } from "../grid/calculation";
import { watchCallers } from "../grid/function-calls";
import { registerFunctions } from "../grid/functions";
import { createWorkbook } from "../grid/snapshot";
import { api, workbook } from "../grid/univer";
import { EXAMPLE_1, type WorkbookSpec } from "../workbook-spec";
import { showControls } from "./controls";
import { driver } from "./driver";
import { watchMessages } from "./messages";

const SAVED = "workbook";

/** The workbook lasts as long as the tab, so that a reload, or a change of host, reopens it. */
function openWorkbook(): void {
  const saved = sessionStorage.getItem(SAVED);
  if (saved) api.createWorkbook(JSON.parse(saved));
  else createWorkbook((window as { initialWorkbook?: WorkbookSpec }).initialWorkbook ?? EXAMPLE_1);
  onpagehide = () => sessionStorage.setItem(SAVED, JSON.stringify(workbook().save()));
}

function startAgain(): void {
  onpagehide = null;
  sessionStorage.removeItem(SAVED);
  location.reload();
}

function reportOutsideRequests(page: Window): void {
  page.addEventListener("securitypolicyviolation", ({ blockedURI }) =>
    fail(new Error(`A request for ${blockedURI} was blocked: nothing may leave the sandbox.`)),
  );
}

/** The add-in's page calls this just before it loads office.js. */
function connectAddin(page: Window): void {
  reportOutsideRequests(page);
  Object.assign(page, { external }, host.worker === "no" && { Worker: undefined });
}

const gridDrawn = new Promise<void>((resolve) =>
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
    if (stage === api.Enum.LifecycleStages.Rendered) resolve();
  }),
);

reportOutsideRequests(window);
showControls(startAgain);
openWorkbook();
registerFunctions();
watchCalculation();
watchCallers();
watchEvents();
watchMessages();
await gridDrawn;

Object.assign(window, { connectAddin, sandbox: driver });
document.querySelector("iframe")!.src = "/addin/taskpane.html";
await functionsReady;
document.body.dataset.ready = "true";
