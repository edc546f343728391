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
    ORTHOBAR_RHO_U, ORTHOBAR_H_S, ORTHOBAR_T_Q, ORTHOBAR_P_Q, ORTHOBAR_T_S
};

/* Whether inputs and results are per mole or per kilogram. */
enum orthobar_basis { ORTHOBAR_MOLAR, ORTHOBAR_MASS };

/* A property is NaN where it does not apply. Per kilogram, kg stands for each mol. */
enum orthobar_property {
    /* Written from PropertyTable.cs. */
    ORTHOBAR_T,                   /* Temperature, K */
    ORTHOBAR_P,                   /* Pressure, Pa */
    ORTHOBAR_RHO,                 /* Density, mol/m3 */
    ORTHOBAR_U,                   /* Internal energy, J/mol */
    ORTHOBAR_H,                   /* Enthalpy, J/mol */
    ORTHOBAR_S,                   /* Entropy, J/mol/K */
    ORTHOBAR_CV,                  /* Isochoric heat capacity of one phase, J/mol/K */
    ORTHOBAR_CP,                  /* Isobaric heat capacity of one phase, J/mol/K */
    ORTHOBAR_W,                   /* Sound speed of one phase, m/s */
    ORTHOBAR_Q,                   /* Vapor fraction of a saturated or two-phase state */
    ORTHOBAR_DRHO_DP_H,           /* Derivative of rho by p at constant h, in any phase, mol/m3/Pa */
    ORTHOBAR_DRHO_DH_P,           /* Derivative of rho by h at constant p, in any phase, mol2/m3/J */
    ORTHOBAR_W_EQUILIBRIUM,       /* Sound speed with the phases in equilibrium, m/s */
    ORTHOBAR_VISCOSITY,           /* Viscosity of one phase, Pa s */
    ORTHOBAR_CONDUCTIVITY,        /* Thermal conductivity of one phase, W/m/K */
    ORTHOBAR_KINEMATIC_VISCOSITY, /* Kinematic viscosity of one phase, m2/s */
    ORTHOBAR_PRANDTL,             /* Prandtl number of one phase */
    ORTHOBAR_SURFACE_TENSION,     /* Surface tension of a saturated or two-phase state, N/m */
    ORTHOBAR_V,                   /* Volume, m3/mol */
    ORTHOBAR_Z,                   /* Compressibility factor */
    ORTHOBAR_G,                   /* Gibbs energy, J/mol */
    ORTHOBAR_A,                   /* Helmholtz energy, J/mol */
    ORTHOBAR_H_VAP,               /* Heat of vaporization at a saturated or two-phase state, J/mol */
    ORTHOBAR_FUGACITY,            /* Fugacity, Pa */
    ORTHOBAR_DP_DRHO,             /* Derivative of p by rho at constant T, Pa m3/mol */
    ORTHOBAR_DP_DT,               /* Derivative of p by T at constant rho, Pa/K */
    ORTHOBAR_D2P_DRHO2,           /* Second derivative of p by rho at constant T, Pa m6/mol2 */
    ORTHOBAR_KAPPA_T,             /* Isothermal compressibility, 1/Pa */
    ORTHOBAR_KAPPA_S,             /* Isentropic compressibility, 1/Pa */
    ORTHOBAR_EXPANSIVITY,         /* Isobaric expansivity, 1/K */
    ORTHOBAR_JOULE_THOMSON,       /* Joule-Thomson coefficient, K/Pa */
    ORTHOBAR_HEAT_INPUT,          /* Specific heat input, v dh/dv at constant p, J/mol */
    ORTHOBAR_ENERGY_DERIVATIVE,   /* Grueneisen parameter, v dp/du at constant v */
    ORTHOBAR_B,                   /* Second virial coefficient at T, m3/mol */
    ORTHOBAR_C,                   /* Third virial coefficient at T, m6/mol2 */
    ORTHOBAR_DIELECTRIC,          /* Dielectric constant of one phase */
    ORTHOBAR_PSAT,                /* Vapor pressure at T, by the ancillary equation, Pa */
    ORTHOBAR_DPSAT_DT,            /* Slope of that vapor pressure, Pa/K */
    ORTHOBAR_TSAT,                /* Boiling point at p, by the ancillary equation, K */
    ORTHOBAR_PMELT,               /* Melting pressure at T, Pa */
    ORTHOBAR_TMELT,               /* Melting point at p, K */
    ORTHOBAR_TC,                  /* Critical temperature, K */
    ORTHOBAR_PC,                  /* Critical pressure, Pa */
    ORTHOBAR_RHOC,                /* Critical density, mol/m3 */
    /* End of the table. */
};

/* The zeros of h and s: the file's own, those of liquid boiling at 1 atm, and two conventions of refrigeration. */
enum orthobar_reference { ORTHOBAR_MODEL, ORTHOBAR_NBP, ORTHOBAR_IIR, ORTHOBAR_ASHRAE };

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

/* Likewise, a new handle with other zeros of h and s. It is an error if the model lacks the state that defines them. */
orthobar_fluid orthobar_with_reference(orthobar_fluid fluid, int32_t reference);

/* Evaluates `count` states. Property k of state i goes to results[k * count + i]. `phases` and `statuses` take one value
 * a state, and either may be NULL. A refused state has NaN in every property, and spoils no other.
 * Returns the number of states refused, or -1 on an error, such as a transport property that the model lacks. */
int64_t orthobar_evaluate(
    orthobar_fluid fluid, int32_t pair, int32_t basis, int64_t count, const double *first, const double *second,
    int32_t property_count, const int32_t *properties, double *results, int32_t *phases, int32_t *statuses);

/* The same for standard uncertainties. They come from the model's covariance, and from those of the inputs, whose arrays
 * are NULL where they are exact. It is an error where neither says how far a property may be off. */
int64_t orthobar_uncertainties(
    orthobar_fluid fluid, int32_t pair, int32_t basis, int64_t count, const double *first, const double *second,
    const double *first_uncertainty, const double *second_uncertainty,
    int32_t property_count, const int32_t *properties, double *results);

/* Works out some values from a fluid, whose handle it must not keep or free. It returns 0, or 1 if a state that it needs
 * is refused, or -1 to give up. */
typedef int32_t orthobar_quantities(orthobar_fluid fluid, void *context, double *values);

/* The standard uncertainties of the `count` values of a function, such as a cycle's COP, which is called with each variation
 * of the model. Returns 0, or -1 on an error, such as a model with no covariance. */
int32_t orthobar_uncertainty_of(orthobar_fluid fluid, orthobar_quantities *function, void *context, int32_t count, double *results);

/* Returns NaN on an error, or if the model has no such constant. */
double orthobar_get(orthobar_fluid fluid, int32_t constant);

/* Returns 0, or -1 on an error. Calls that are under way with this fluid finish normally. */
int32_t orthobar_free(orthobar_fluid fluid);

/* The text of this thread's last error, in UTF-8. It is never NULL, and lasts until the thread's next error. */
const char *orthobar_error(void);

/* What a user should be told of this thread's last load, parse, evaluation or uncertainty, a line each: parts of the file that
 * were left out, the model's doubts that cover any of the states, or what an uncertainty leaves out. It is never NULL, and
 * lasts until the next of those calls. */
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
