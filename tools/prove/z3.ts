import { init } from "z3-solver";

/** Z3's own count of its work, so the limit does not depend on the machine's load. */
const WORK_LIMIT = 2_000_000;
/** A true goal needs under a second. Z3 can overrun this on a false one. */
const TIME_LIMIT_MS = 20_000;

export interface Solver {
  /** Are the script's assertions contradictory? "No" includes "Z3 gave up". */
  refutes(script: string, seed: number): Promise<boolean>;
  close(): void;
}

export async function startSolver(): Promise<Solver> {
  const { Z3, em } = await init();
  return {
    async refutes(script, seed) {
      const config = Z3.mk_config();
      const context = Z3.mk_context(config);
      Z3.del_config(config);
      try {
        const solver = Z3.mk_simple_solver(context);
        Z3.solver_inc_ref(context, solver);
        const params = Z3.mk_params(context);
        Z3.params_inc_ref(context, params);
        // Quantifiers are instantiated by their triggers alone, and only in branches that matter.
        const settings = {
          auto_config: false,
          mbqi: false,
          case_split: 3,
          random_seed: seed,
          rlimit: WORK_LIMIT,
          timeout: TIME_LIMIT_MS,
        };
        for (const [name, value] of Object.entries(settings)) {
          const key = Z3.mk_string_symbol(context, name);
          if (typeof value === "boolean") Z3.params_set_bool(context, params, key, value);
          else Z3.params_set_uint(context, params, key, value);
        }
        Z3.solver_set_params(context, solver, params);
        Z3.solver_from_string(context, solver, script);
        const error = Z3.get_error_code(context);
        if (error) throw new Error(`Z3 could not read a goal: ${Z3.get_error_msg(context, error)}`);
        return (await Z3.solver_check(context, solver)) === -1; // unsatisfiable
      } finally {
        Z3.del_context(context);
      }
    },
    close: () => em.PThread.terminateAllThreads(),
  };
}
