import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactElement, useEffect, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import { officeIsDark } from "../excel/office";
import { App } from "./App";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** Excel raises no event for its theme, so it is looked at again whenever the pane gets the focus. */
function watchTheme(changed: () => void): () => void {
  prefersDark.addEventListener("change", changed);
  window.addEventListener("focus", changed);
  return () => {
    prefersDark.removeEventListener("change", changed);
    window.removeEventListener("focus", changed);
  };
}

function Themed(): ReactElement {
  const dark = useSyncExternalStore(watchTheme, () => officeIsDark() ?? prefersDark.matches);
  const theme = dark ? webDarkTheme : webLightTheme;
  useEffect(() => {
    Object.assign(document.documentElement.style, {
      colorScheme: dark ? "dark" : "light",
      background: theme.colorNeutralBackground1,
    });
  }, [dark, theme]);
  return (
    <FluentProvider theme={theme}>
      <App />
    </FluentProvider>
  );
}

export function mount(element: HTMLElement): void {
  createRoot(element).render(<Themed />);
}
