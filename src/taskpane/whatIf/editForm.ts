// One edit of a scenario while it is being typed.
import type { Edit, SiteNames, Step } from "../../model/scenarios/scenario";

export interface EditForm {
  readonly kind: Edit["kind"];
  /** Also where lanes start. */
  readonly sites: SiteNames;
  readonly to: SiteNames;
  readonly direction: "up" | "down";
  readonly size: string;
  readonly unit: Step["unit"];
}

export const EMPTY_FORM: EditForm = { kind: "close", sites: [], to: [], direction: "up", size: "", unit: "percent" };

export function hasStep(kind: Edit["kind"]): boolean {
  return kind !== "close" && kind !== "open" && kind !== "drop";
}

export function toForm(edit: Edit): EditForm {
  const places = "sites" in edit ? { sites: edit.sites } : { sites: edit.from, to: edit.to };
  const form = { ...EMPTY_FORM, kind: edit.kind, ...places };
  if (!("by" in edit)) return form;
  return { ...form, direction: edit.by < 0 ? "down" : "up", size: String(Math.abs(edit.by)), unit: edit.unit };
}

/** Text says what the form still lacks. */
export function toEdit({ kind, sites, to, direction, size, unit }: EditForm): Edit | string {
  if (kind === "close" || kind === "open") return sites.length > 0 ? { kind, sites } : `Choose a site to ${kind}.`;
  if (kind === "drop") return sites.length + to.length > 0 ? { kind, from: sites, to } : "Choose the lanes to drop.";
  const amount = Number(size);
  if (!(amount > 0 && amount < Infinity)) return "Say by how much, as a number above 0.";
  const step = { by: direction === "up" ? amount : -amount, unit };
  return kind === "rate" ? { kind, from: sites, to, ...step } : { kind, sites, ...step };
}
