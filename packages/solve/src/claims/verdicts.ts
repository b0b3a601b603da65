import type { Properties, Result, Verdict } from "@evenhand/core";
import { checkCertificate, checkWitness } from "@evenhand/verify";
import type { Run } from "../run.js";
import type { Findings } from "./findings.js";
import { type Claims, PROPERTIES } from "./read.js";

const NAMES: Record<keyof Properties, string> = {
  complete: "completeness",
  ef: "envy-freeness",
  efx: "EFX",
  ef1: "EF1",
  proportional: "proportionality",
  mms: "the maximin share guarantee",
  po: "Pareto optimality",
};

/** Checks each property's status, flags and evidence. */
export function checkVerdicts({ table }: Run, claims: Claims, truth: Result, findings: Findings): void {
  const { falseClaims } = findings;
  for (const property of PROPERTIES) {
    const claim = claims.properties?.[property];
    const real = truth.properties[property];
    const name = NAMES[property];
    if (!claim) continue;
    if (!real) {
      falseClaims.push(`The file judges ${name}, which is not defined for this table.`);
      continue;
    }
    checkStatus(name, claim, real, truth.properties.complete.status === "holds", findings);

    // Evidence that the audit adopted has been checked already.
    const { certificate, witness } = claim;
    if (certificate && property !== "po") {
      falseClaims.push(
        `The file has a certificate for ${name}, but certificates prove only Pareto optimality.`,
      );
    } else if (certificate && certificate !== real.certificate) {
      const check = checkCertificate(table, truth.assignments, certificate);
      if (!check.valid) falseClaims.push(`The file's certificate of ${name} is not valid. ${check.reason}`);
    }
    if (witness && witness !== real.witness) {
      const check = checkWitness(table, truth.assignments, property, witness);
      if (!check.valid) falseClaims.push(`The file's witness against ${name} is not valid. ${check.reason}`);
    }
  }
}

function checkStatus(
  name: string,
  claim: Verdict,
  real: Verdict,
  isComplete: boolean,
  { falseClaims, unconfirmedClaims }: Findings,
): void {
  if (claim.status === "undecided") return;
  const said = `The file says that ${name} ${claim.status}`;
  if (name === NAMES.po && claim.status === "holds" && !isComplete) {
    falseClaims.push(`${said}, but the allocation is not complete and permitted.`);
  } else if (real.status === "undecided") {
    unconfirmedClaims.push(`${said}, which could not be decided within the limits.`);
  } else if (real.status !== claim.status) {
    falseClaims.push(`${said}, but it ${real.status}.`);
  } else if (real.restricted && !claim.restricted) {
    falseClaims.push(`${said}, and leaves out that it compares only the chores that both may take.`);
  } else if (claim.restricted && !real.restricted) {
    falseClaims.push(`${said} in a restricted sense, which does not apply here.`);
  } else if (claim.strong !== undefined && claim.strong !== real.strong) {
    const fact =
      real.strong === undefined ? "that sense does not apply here" : `it ${real.strong ? "holds" : "fails"}`;
    falseClaims.push(
      `The file says that ${name} ${claim.strong ? "holds" : "fails"} in the strong sense, but ${fact}.`,
    );
  }
}
