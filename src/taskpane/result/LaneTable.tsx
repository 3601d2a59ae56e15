import type { ReactElement } from "react";
import { countOf, formatColumn } from "../../base/phrases";
import type { Shipment } from "../../model/plan";
import type { ShippingOutcome } from "../../report/outcome";
import { Hint, MOST_ROWS, useLayout } from "../parts";
import type { PicturedSite } from "./sites";

interface LaneTableProps {
  outcome: ShippingOutcome;
  sites: readonly PicturedSite[];
  shipments: readonly Shipment[];
}

/** Shipments in figures, the largest first. */
export function LaneTable({ outcome: { model, options }, sites, shipments }: LaneTableProps): ReactElement {
  const layout = useLayout();
  const listed = [...shipments].sort((a, b) => b.quantity - a.quantity).slice(0, MOST_ROWS);
  const quantities = formatColumn(listed.map(({ quantity }) => quantity));
  const costs = formatColumn(listed.map(({ cost }) => cost));
  return (
    <>
      <table className={layout.table} aria-label="Shipments">
        <thead>
          <tr>
            <th scope="col">Lane</th>
            <th scope="col">Quantity</th>
            <th scope="col">{options.goal === "max" ? "Profit" : "Cost"}</th>
          </tr>
        </thead>
        <tbody>
          {listed.map(({ lane, from, to, product }, at) => (
            <tr key={`${lane} ${product}`}>
              <td title={`${sites[from].name} → ${sites[to].name}`}>
                {sites[from].label} → {sites[to].label}
                {product !== undefined && <div className={layout.quiet}>{model.products?.names[product]}</div>}
              </td>
              <td>{quantities[at]}</td>
              <td>{costs[at]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {listed.length < shipments.length && (
        <Hint>
          These are the {MOST_ROWS} largest of {countOf(shipments.length, "shipment")}. The report has them all.
        </Hint>
      )}
    </>
  );
}
