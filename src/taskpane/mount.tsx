import { createRoot } from "react-dom/client";
import { App } from "./app";
import { ChoiceStore } from "./state/choice-store";
import { ChoiceContext } from "./state/use-choice";

export function mount(element: HTMLElement): void {
  const root = createRoot(element);
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.9")) {
    return root.render(<p role="alert">The ZnZ pane needs Excel 2021 or later, or Microsoft 365.</p>);
  }
  const store = new ChoiceStore();
  void store.start();
  root.render(
    <ChoiceContext.Provider value={store}>
      <App />
    </ChoiceContext.Provider>,
  );
}
