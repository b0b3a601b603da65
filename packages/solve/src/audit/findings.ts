import type { Result } from "@evenhand/core";

/** The sentences that an audit has collected so far. */
export type Findings = Required<Pick<Result, "falseClaims" | "unconfirmedClaims">>;
