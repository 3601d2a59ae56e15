import type { SiteSide } from "../attributes";
import type { SiteList } from "../read/siteList";
import type { SitesFound } from "./siteTable";

/** A supply or a demand, described and read. */
export type SideFound = SitesFound & { readonly list: SiteList };

export type Sides = Readonly<Record<SiteSide, SideFound>>;
