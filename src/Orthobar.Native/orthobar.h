/* Orthobar's evaluator of equations of state. Units are SI, per mole or per kilogram.
 * Any thread may call any function at any time, and threads may share a fluid. */
#ifndef ORTHOBAR_H_INCLUDED
#define ORTHOBAR_H_INCLUDED

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A loaded model. It is a number that is never used twice, so a wrong or freed one is an error and no more. */
typedef int64_t orthobar_fluid;

/* The two inputs, in their order. Q is the vapor fraction. */
enum orthobar_pair {
    ORTHOBAR_T_RHO, ORTHOBAR_P_T, ORTHOBAR_P_RHO, ORTHOBAR_P_H, ORTHOBAR_P_S,
    ORTHOBAR_RHO_U, ORTHOBAR_H_S, ORTHOBAR_T_Q, ORTHOBAR_P_Q
};

/* Whether inputs and results are per mole or per kilogram. */
enum orthobar_basis { ORTHOBAR_MOLAR, ORTHOBAR_MASS };

/* A property is NaN where it does not apply. */
enum orthobar_property {
    ORTHOBAR_T, ORTHOBAR_P, ORTHOBAR_RHO, ORTHOBAR_U, ORTHOBAR_H, ORTHOBAR_S,
    ORTHOBAR_CV, ORTHOBAR_CP, ORTHOBAR_W, /* of one phase */
    ORTHOBAR_Q,                           /* of saturated and two-phase states */
    ORTHOBAR_DRHO_DP_H, ORTHOBAR_DRHO_DH_P, ORTHOBAR_W_EQUILIBRIUM,                                   /* of any state */
    ORTHOBAR_VISCOSITY, ORTHOBAR_CONDUCTIVITY, ORTHOBAR_KINEMATIC_VISCOSITY, ORTHOBAR_PRANDTL,        /* of one phase */
    ORTHOBAR_SURFACE_TENSION              /* of saturated and two-phase states */
};

enum orthobar_phase { ORTHOBAR_NONE, ORTHOBAR_LIQUID, ORTHOBAR_GAS, ORTHOBAR_SUPERCRITICAL, ORTHOBAR_TWO_PHASE };

/* Whether a state was found, and if not, why. */
enum orthobar_status {
    ORTHOBAR_OK, ORTHOBAR_NOT_FINITE, ORTHOBAR_NOT_POSITIVE, ORTHOBAR_QUALITY_OUT_OF_RANGE,
    ORTHOBAR_TEMPERATURE_TOO_LOW, ORTHOBAR_TEMPERATURE_TOO_HIGH, ORTHOBAR_PRESSURE_TOO_HIGH, ORTHOBAR_SOLID,
    ORTHOBAR_ABOVE_CRITICAL_POINT, ORTHOBAR_UNSTABLE, ORTHOBAR_NOT_COVERED, ORTHOBAR_NO_SOLUTION,
    ORTHOBAR_ON_SATURATION_LINE
};

/* In molar SI. The last three are 1 where the equation is an estimate from other fluids, and otherwise 0. */
enum orthobar_constant {
    ORTHOBAR_MOLAR_MASS, ORTHOBAR_T_CRITICAL, ORTHOBAR_P_CRITICAL, ORTHOBAR_RHO_CRITICAL,
    ORTHOBAR_T_MIN, ORTHOBAR_T_MAX, ORTHOBAR_P_MAX,
    ORTHOBAR_VISCOSITY_IS_ESTIMATE, ORTHOBAR_CONDUCTIVITY_IS_ESTIMATE, ORTHOBAR_SURFACE_TENSION_IS_ESTIMATE
};

/* Loads a built-in model by name, or a coefficient, CoolProp or .FLD file by its path in UTF-8. Returns 0 on an error. */
orthobar_fluid orthobar_load(const char *model);

/* The same from the text of such a file. */
orthobar_fluid orthobar_parse(const char *text);

/* A new handle, to be freed too, that answers ORTHOBAR_P_T below the critical temperature with ORTHOBAR_LIQUID or with
 * ORTHOBAR_GAS: on the saturation line, and beyond it as far as that phase is metastable. Returns 0 on an error. */
orthobar_fluid orthobar_with_phase(orthobar_fluid fluid, int32_t phase);

/* Evaluates `count` states. Property k of state i goes to results[k * count + i]. `phases` and `statuses` take one value
 * a state, and either may be NULL. A refused state has NaN in every property, and spoils no other.
 * Returns the number of states refused, or -1 on an error, such as a transport property that the model lacks. */
int64_t orthobar_evaluate(
    orthobar_fluid fluid, int32_t pair, int32_t basis, int64_t count, const double *first, const double *second,
    int32_t property_count, const int32_t *properties, double *results, int32_t *phases, int32_t *statuses);

/* Returns NaN on an error, or if the model has no such constant. */
double orthobar_get(orthobar_fluid fluid, int32_t constant);

/* Returns 0, or -1 on an error. Calls that are under way with this fluid finish normally. */
int32_t orthobar_free(orthobar_fluid fluid);

/* The text of this thread's last error, in UTF-8. It is never NULL, and lasts until the thread's next error. */
const char *orthobar_error(void);

/* What a user should be told of this thread's last load, parse or evaluate, a line each: parts of the file that were left
 * out, or the model's doubts that cover any of the states. It is never NULL, and lasts until the next of those calls. */
const char *orthobar_warnings(void);

/* The last three return NULL on an error. Their text lasts until this thread's next call of one of them. */

/* A status in words, with the fluid's limits. */
const char *orthobar_explain(orthobar_fluid fluid, int32_t status);

/* All the model's doubts, a line each. */
const char *orthobar_doubts(orthobar_fluid fluid);

/* The text that the fluid was read from, for orthobar_parse in another process. */
const char *orthobar_text(orthobar_fluid fluid);

#ifdef __cplusplus
}
#endif

#endif
