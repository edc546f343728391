/* The functions of liborthobar.so on x86-64 Linux. Each passes its call to the chosen build.
 *
 * The evaluator uses NaN and infinity as values, which would end a program that traps floating-point faults. So a call runs
 * with the processor's default settings, and the caller then has its own again: traps, rounding and flags. */
#include <math.h>
#include <stddef.h>
#include <xmmintrin.h>

#include "choose.h"

/* Every trap masked, rounding to the nearest, and subnormal numbers kept. The flags only record faults. */
enum { DEFAULT_CONTROL = 0x1F80, FLAGS = 0x3F };

/* Changing the register costs as much as a state, and most callers have the default settings with our flags raised already. */
#define PASS_ON(type, call, failure)                       \
    unsigned int callers_control = _mm_getcsr();           \
    if ((callers_control & ~FLAGS) != DEFAULT_CONTROL)     \
        _mm_setcsr(DEFAULT_CONTROL);                       \
    const struct build *build = chosen_build();            \
    type result = build ? build->call : (failure);         \
    if (_mm_getcsr() != callers_control)                   \
        _mm_setcsr(callers_control);                       \
    return result

orthobar_fluid orthobar_load(const char *model) { PASS_ON(orthobar_fluid, load(model), 0); }

orthobar_fluid orthobar_parse(const char *text) { PASS_ON(orthobar_fluid, parse(text), 0); }

orthobar_fluid orthobar_with_phase(orthobar_fluid fluid, int32_t phase) { PASS_ON(orthobar_fluid, with_phase(fluid, phase), 0); }

orthobar_fluid orthobar_with_reference(orthobar_fluid fluid, int32_t reference)
{
    PASS_ON(orthobar_fluid, with_reference(fluid, reference), 0);
}

int64_t orthobar_evaluate(
    orthobar_fluid fluid, int32_t pair, int32_t basis, int64_t count, const double *first, const double *second,
    int32_t property_count, const int32_t *properties, double *results, int32_t *phases, int32_t *statuses)
{
    PASS_ON(int64_t, evaluate(fluid, pair, basis, count, first, second, property_count, properties, results, phases, statuses), -1);
}

int64_t orthobar_uncertainties(
    orthobar_fluid fluid, int32_t pair, int32_t basis, int64_t count, const double *first, const double *second,
    const double *first_uncertainty, const double *second_uncertainty,
    int32_t property_count, const int32_t *properties, double *results)
{
    PASS_ON(
        int64_t,
        uncertainties(fluid, pair, basis, count, first, second, first_uncertainty, second_uncertainty, property_count, properties, results),
        -1);
}

int32_t orthobar_uncertainty_of(orthobar_fluid fluid, orthobar_quantities *function, void *context, int32_t count, double *results)
{
    PASS_ON(int32_t, uncertainty_of(fluid, function, context, count, results), -1);
}

double orthobar_get(orthobar_fluid fluid, int32_t constant) { PASS_ON(double, get(fluid, constant), NAN); }

int32_t orthobar_free(orthobar_fluid fluid) { PASS_ON(int32_t, release(fluid), -1); }

const char *orthobar_error(void) { PASS_ON(const char *, error(), why_no_build()); }

const char *orthobar_warnings(void) { PASS_ON(const char *, warnings(), ""); }

const char *orthobar_explain(orthobar_fluid fluid, int32_t status) { PASS_ON(const char *, explain(fluid, status), NULL); }

const char *orthobar_doubts(orthobar_fluid fluid) { PASS_ON(const char *, doubts(fluid), NULL); }

const char *orthobar_text(orthobar_fluid fluid) { PASS_ON(const char *, text(fluid), NULL); }
