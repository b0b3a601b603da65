// Loading these two takes longer than `ef1` needs for a household's table, and `ef1` seldom uses them.
export const loadPareto = (): Promise<typeof import("@evenhand/pareto")> => import("@evenhand/pareto");
export const loadSearch = (): Promise<typeof import("@evenhand/search")> => import("@evenhand/search");
