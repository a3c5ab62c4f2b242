/** The page is also the formulas' runtime, so the pane's code is fetched apart and they never wait for it. */
void Office.onReady(async () => {
  const root = document.getElementById("pane")!;
  try {
    const { mount } = await import(/* webpackChunkName: "pane" */ "./mount");
    mount(root);
  } catch {
    root.firstElementChild!.textContent =
      "The ZnZ pane did not load. Check your connection, then close and reopen the workbook.";
  }
});

export {};
