import { whenReady } from "../excel/requests";

// React and Fluent are fetched only now, when the functions are registered and Office has started.
whenReady()
  .then(() => import(/* webpackChunkName: "pane" */ "./mount"))
  .then(({ mount }) => mount(document.getElementById("pane")!))
  .catch(() => {
    document.getElementById("pane")!.textContent =
      "The pane could not be loaded. Check the connection, then close and reopen the workbook.";
  });
