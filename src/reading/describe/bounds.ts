// Turns what signs and captions say of the quantities into the options `ship` and `receive`.
import { formatNumber } from "../../base/phrases";
import type { Options } from "../../model/options";
import { RULE_WORDS } from "../../model/rules";
import { type Bound, nearlyEqual } from "../cells/cellKinds";

export interface Said {
  readonly ship?: Bound;
  readonly receive?: Bound;
  readonly supply: number;
  readonly demand: number;
  /** Whether shipping more than is needed can pay. */
  readonly pays: boolean;
}

/** Sets no option where the usual rule for unequal totals gives the same plan, so that a shortage stays no error. */
export function boundOptions(said: Said): { options: Options; problem?: string } {
  const { supply, demand, pays } = said;
  const surplus = nearlyEqual(supply, demand) ? 0 : supply - demand;
  const ship = said.ship ?? (surplus < 0 && !pays && said.receive === "atmost" ? "exactly" : "atmost");
  const receive = said.receive ?? (ship === "exactly" && surplus < 0 ? "atmost" : "exactly");
  const usual = { options: {} };
  if (ship === "atmost" && (receive === "exactly" || (receive === "atleast" && (!pays || surplus < 0)))) return usual;
  // With ceilings alone, the least cost is to ship nothing. Nobody means that.
  if (ship === "atmost" && receive === "atmost" && !pays) return usual;

  const least = Math.max(ship === "atmost" ? 0 : supply, receive === "atmost" ? 0 : demand);
  const most = Math.min(ship === "atleast" ? Infinity : supply, receive === "atleast" ? Infinity : demand);
  if (surplus !== 0 && least > most) {
    const rule = `ship ${RULE_WORDS[ship]} ${formatNumber(supply)} and receive ${RULE_WORDS[receive]} ${formatNumber(demand)}`;
    return {
      ...usual,
      problem: `The signs or captions ask to ${rule}, which no plan can do. The lesser total is shipped. Check the quantities.`,
    };
  }
  return ship === "exactly" && receive !== "atleast" ? usual : { options: { ship, receive } };
}
