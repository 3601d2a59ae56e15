// A worksheet's frozen panes, gridlines, page and charts. The host keeps what it is told, and the playground draws it.
import { union } from "../../src/base/address";
import { HostError } from "./hostError";
import { collection, placesOn, requireFocus, setters } from "./members";

function chartObject({ charts }, chart) {
  const at = charts.indexOf(chart);
  const keep = (change) => Object.assign(chart, change);
  const has = (names, more) => setters(names, keep, more);
  const bars = has({ GapWidth: "gapWidth" }, { Format: { Fill: { SetSolidColor: (color) => keep({ color }) } } });
  return has(
    { Width: "width" },
    {
      Id: String(at),
      get Name() {
        return chart.name ?? `Chart ${at + 1}`;
      },
      set Name(name) {
        keep({ name });
      },
      Title: has({ Visible: "showsTitle" }),
      Legend: has({ Visible: "showsLegend" }),
      DataLabels: has({ ShowValue: "showsValues" }),
      Axes: {
        CategoryAxis: has({ ReversePlotOrder: "isReversed", TickLabelPosition: "labelPosition" }),
        ValueAxis: has({ Visible: "showsAxis" }, { MajorGridlines: has({ Visible: "showsGridlines" }) }),
      },
      Series: { GetItemAt: () => bars },
      SetPosition: (start, end) => keep({ rect: union(start.rect, end.rect) }),
      Delete: () => (charts[at] = null),
    },
  );
}

function chartsOf({ extras }, sheet) {
  const items = () => placesOn(sheet, extras.charts).map((chart) => chartObject(extras, chart));
  return collection(items, (key) => items().find(({ Id, Name }) => key === Id || key === Name), {
    Add(type, { rect }, seriesBy) {
      if (type !== "BarClustered" || seriesBy !== "Columns")
        throw new HostError("NotImplemented", "The host has bar charts of columns only.");
      extras.charts.push({ sheetId: sheet.id, rect, data: rect });
      return chartObject(extras, extras.charts.at(-1));
    },
  });
}

export function withViews(book, sheet, members) {
  const keep = (change) => Object.assign((book.extras.views[sheet.id] ??= {}), change);
  const show = (change) => {
    requireFocus(book);
    const view = keep(change);
    sheet.showView?.(view);
  };
  return Object.assign(setters({ Gridlines: "gridlines" }, show, members), {
    Charts: chartsOf(book, sheet),
    PageLayout: setters({ Orientation: "orientation", Zoom: "zoom" }, keep),
    FreezePanes: {
      FreezeAt: ({ rect }) => show({ frozen: { rows: rect.bottom + 1, columns: rect.right + 1 } }),
      FreezeRows: (rows) => show({ frozen: { rows, columns: 0 } }),
    },
  });
}
