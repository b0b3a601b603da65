import {
  type AllocationInput,
  createInstance,
  type Guarantee,
  type Instance,
  type Result,
  type RunOptions,
  type SharesResult,
  type TableInput,
  type Verdict,
} from "@evenhand/core";
import {
  assignmentsOf,
  holdingsOf,
  layoutOf,
  sharesAreDefined,
  writtenLayoutOf,
} from "@evenhand/core/internal";
import { marketAllocation } from "@evenhand/market";
import { maximinShares, mmsAllocation } from "@evenhand/mms";
import { testPareto, improve as trade } from "@evenhand/pareto";
import { verify } from "@evenhand/verify";

export interface SolveOptions extends RunOptions {
  timeLimit?: number;
  locateWasm?: () => string;
}

function graded(
  table: Instance,
  allocation: AllocationInput,
  po: Verdict | undefined,
  guarantee: Guarantee,
  method: string,
  options: SolveOptions,
): Result {
  const layout = layoutOf(table);
  const written = writtenLayoutOf(table);
  const small = sharesAreDefined(layout) && layout.n * layout.copies <= 200;
  const { properties, agents, unassigned } = verify(table, allocation, {
    po: po?.certificate ?? (po?.witness?.type === "trade" ? po.witness : undefined),
    shares: small ? maximinShares(table, { maxSteps: 100_000 }).shares : undefined,
  });
  const assignments = assignmentsOf(written, holdingsOf(written, allocation));
  return {
    format: "evenhand-result/1",
    kind: table.kind,
    guarantee,
    method,
    seed: options.seed ?? 0,
    assignments,
    unassigned,
    agents,
    properties,
  };
}

export async function solve(
  input: TableInput,
  options: SolveOptions & { guarantee?: "best" | "ef1" | "mms"; trace?: boolean } = {},
): Promise<Result> {
  const table = createInstance(input);
  if (options.guarantee === "mms" || (table.lexicographic && options.guarantee !== "ef1")) {
    const found = mmsAllocation(table, { seed: options.seed });
    const traded = trade(table, found.assignments, options);
    return graded(table, traded.assignments, traded.po, "mms", found.method, options);
  }
  const { assignments, rates, method, stoppedBy, trace } = marketAllocation(table, options);
  const po: Verdict = { status: "holds", certificate: { type: "rates", rates } };
  return {
    ...graded(table, assignments, po, "ef1", method, options),
    ...(stoppedBy && { stoppedBy }),
    ...(trace && { trace }),
  };
}

export async function audit(
  input: TableInput,
  allocation: AllocationInput,
  options: SolveOptions & { guarantee?: Guarantee } = {},
): Promise<Result> {
  const table = createInstance(input);
  const complete = verify(table, allocation).properties.complete.status === "holds";
  const po = complete ? testPareto(table, allocation) : undefined;
  return graded(
    table,
    allocation,
    po,
    options.guarantee ?? (table.lexicographic ? "mms" : "ef1"),
    "audit",
    options,
  );
}

export async function improve(
  input: TableInput,
  allocation: AllocationInput,
  options: SolveOptions = {},
): Promise<Result> {
  const table = createInstance(input);
  const { assignments, moves, po } = trade(table, allocation, options);
  return { ...graded(table, assignments, po, "po", "trades", options), moves };
}

export async function shares(input: TableInput, options: SolveOptions = {}): Promise<SharesResult> {
  const table = createInstance(input);
  const found = maximinShares(table, options);
  return {
    format: "evenhand-shares/1",
    kind: table.kind,
    agents: found.shares,
    ...(found.stoppedBy && { stoppedBy: found.stoppedBy }),
  };
}
