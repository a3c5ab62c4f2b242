import { createRoot } from "react-dom/client";

export function mount(element: HTMLElement): void {
  createRoot(element).render(<h1>ZnZ</h1>);
}
