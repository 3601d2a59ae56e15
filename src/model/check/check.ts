// The one check of a plan. It works in the planner's own numbers, and shares no rule's code with an engine.
// Engines import this file, and no other of its folder.
export {
  checkCandidate,
  type CheckedPlan,
  checkNetworkPlan,
  checkSearchedPlan,
  loadsOfNetworkPlan,
} from "./enginePlans";
export type { NetworkPlan, SearchClaims } from "./enginePlans";
export { type Loads, TRUCK_SLACK } from "./ledger";
export { auditOwnPlan, type Audit, type ModelFacts } from "./ownPlans";
export { standingOf, verifyValues } from "./rows";
